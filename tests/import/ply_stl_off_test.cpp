#include "import/model_files.h"

#include <algorithm>

namespace spotlab::test {
namespace {

using Ply = ModelFiles;
using Stl = ModelFiles;
using Off = ModelFiles;

const std::string squareHeader = "element vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
const std::string squareCorners = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n";
const std::string indexList = "property list uchar int vertex_indices\n";

std::string squarePly(const std::string& header, const std::string& body) {
    return "ply\nformat ascii 1.0\n" + squareHeader + header + "end_header\n" + squareCorners + body;
}

TEST_F(Ply, StripsAreWoundAlternatelyAndEndAtMinusOne) {
    const Model model = load("a.ply", squarePly("element tristrips 1\nproperty list int int vertex_indices\n",
                                                "8 0 1 2 3 -1 0 1 3\n"));
    EXPECT_EQ(model.triangles, 3U);
    EXPECT_EQ(areaOf(model.parts.at(0)), glm::vec3(0, 0, 1.5F));
}

TEST_F(Ply, AFacesColourHoldsForThatFaceAlone) {
    const ModelPart part =
        firstPart("a.ply", squarePly("element face 2\n" + indexList +
                                         "property uchar red\nproperty uchar green\nproperty uchar blue\n",
                                     "3 0 1 2 255 51 0\n3 2 1 3 0 0 255\n"));
    for (std::size_t corner = 0; corner < 3; ++corner) {
        EXPECT_EQ(colorOf(part, 0, corner), glm::vec3(1, 0.2F, 0));
        EXPECT_EQ(colorOf(part, 1, corner), glm::vec3(0, 0, 1));
    }
}

TEST_F(Ply, FacesCarryTextureCoordinatesAsMeshLabWritesThem) {
    writeFile("my paint.png", encodePng(Image({1, 1})));
    const ModelPart part =
        firstPart("a.ply", squarePly("comment TextureFile my paint.png\nelement face 2\n" + indexList +
                                         "property list uchar float texcoord\n",
                                     "3 0 1 2 6 0 0 0.5 0.25 0 0\n3 2 1 3 6 0 0 1 1 0 0\n"));
    EXPECT_TRUE(part.texture);
    EXPECT_EQ(cornerOf(part, 0, 1).uv, glm::vec2(0.5F, 0.75F));
    EXPECT_EQ(cornerOf(part, 1, 1).uv, glm::vec2(1, 0));
}

TEST_F(Ply, ABinaryBodyStartsAfterOneLineEndingInEitherByteOrder) {
    const std::string header =
        "ply\nformat binary_little_endian 1.0\ncomment end_header is below\nelement vertex 3\n"
        "property short x\nproperty short y\nproperty short z\nelement edge 1\nproperty ushort a\n"
        "element face 1\nproperty list ushort ushort vertex_index\nend_header\n";
    const std::string little = bytesOf<std::int16_t>({'\n', 0, 0, 12, 0, 0, 10, -3, 0, 77, 3, 0, 1, 2});
    std::string big = little;
    for (std::size_t i = 0; i < big.size(); i += 2)
        std::swap(big[i], big[i + 1]);
    for (const std::string& bytes :
         {header + little, replaced(header, "\n", "\r\n") + little, replaced(header, "little", "big") + big})
        EXPECT_EQ(areaOf(firstPart("a.ply", bytes)), glm::vec3(0, 0, -3));
    EXPECT_TRUE(mentions(refusalOf("a.ply", header + little.substr(0, 25)), "cut short"));
}

TEST_F(Ply, WhatCannotBeDrawnIsRefusedWithTheReason) {
    EXPECT_TRUE(mentions(refusalOf("a.ply", squarePly("", "")), "no triangles"));
    EXPECT_TRUE(
        mentions(refusalOf("a.ply", squarePly("element face 1\n" + indexList, "3 0 1 4\n")), "vertex 4"));
    EXPECT_TRUE(
        mentions(refusalOf("a.ply", squarePly("element face 1\n" + indexList, "3 0 1 x\n")), "a.ply:14: "));
    EXPECT_TRUE(
        mentions(refusalOf("a.ply", squarePly("element face 999999999\n" + indexList, "")), "cut short"));
}

/// One facet for each attribute word.
std::string binaryStl(std::string title, const std::vector<std::uint16_t>& attributes) {
    title.resize(80, ' ');
    std::string bytes = title + bytesOf<std::uint32_t>({std::uint32_t(attributes.size())});
    for (const std::uint16_t attribute : attributes)
        bytes += bytesOf<float>({0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0}) + bytesOf<std::uint16_t>({attribute});
    return bytes;
}

TEST_F(Stl, TextMayHaveCommentsCapitalsAndSeveralSolids) {
    const std::string facet =
        "facet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
    const std::string solid = "solid a\n" + facet + "endsolid a\n";
    for (const std::string& text :
         {"# by hand\n" + solid, "; a vertex 1\n// another\n" + solid, replaced(solid, "vertex", "VERTEX"),
          replaced(solid, "\n", " "), solid + "solid empty\nendsolid empty\n"})
        EXPECT_EQ(areaOf(firstPart("a.stl", text)), glm::vec3(0, 0, 0.5F)) << text;
}

TEST_F(Stl, ABinaryFileHasTheFacetsThatItsHeaderCounts) {
    const std::string two = binaryStl("solid, as many binary files start", {0, 0});
    for (const std::string& bytes : {two, two + "\n", two + std::string(100, '\0')}) {
        EXPECT_EQ(load("a.STL", bytes).triangles, 2U);
        EXPECT_TRUE(near(cornerOf(firstPart("a.stl", bytes), 0, 0).normal, {0, 0, 1}, 1e-6F));
    }
    EXPECT_TRUE(mentions(refusalOf("a.stl", two.substr(0, 150)), "cut short"));
}

TEST_F(Stl, FacetColoursAreMagicsOrVisCams) {
    const ModelPart magics = firstPart("a.stl", binaryStl("COLOR=\x33\xFF\x33\xFF", {0x001F, 0x8000}));
    EXPECT_EQ(colorOf(magics, 0), glm::vec3(1, 0, 0));
    EXPECT_EQ(colorOf(magics, 1), glm::vec3(0.2F, 1, 0.2F));
    EXPECT_EQ(colorOf(firstPart("a.stl", binaryStl("", {0x801F})), 0), glm::vec3(0, 0, 1));
    EXPECT_TRUE(firstPart("a.stl", binaryStl("", {0x001F})).mesh->colors.empty());
}

TEST_F(Off, EveryFormOfTheHeaderGivesTheSameSquare) {
    for (const char* header : {"OFF\n4 1 4\n", "# a square\nOFF 4 1 0\n\n", "OFF4 1 0\n", "4 1 0\n"})
        EXPECT_EQ(areaOf(firstPart("a.off", header + squareCorners + "4 0 1 3 2")), glm::vec3(0, 0, 1))
            << header;
}

TEST_F(Off, VerticesAndFacesHaveColoursAndNormals) {
    const ModelPart part =
        firstPart("a.off", "CNOFF\n3 2 0\n0 0 0 0.6 0 0.8 255 51 0 255\n1 0 0 0 0 1 0 0 0 255\n"
                           "0 1 0 0 0 1 0 0 0 255\n3 0 1 2\n3 0 1 2 0 0.5 1\n");
    EXPECT_TRUE(near(cornerOf(part, 0, 0).normal, {0.6F, 0, 0.8F}, 1e-6F));
    EXPECT_EQ(colorOf(part, 0), glm::vec3(1, 0.2F, 0));
    EXPECT_EQ(colorOf(part, 1), glm::vec3(0, 0.5F, 1));
}

TEST_F(Off, AMistakeIsRefusedAtItsLine) {
    EXPECT_TRUE(mentions(refusalOf("a.off", "OFF\n4 1 0\n" + squareCorners + "3 1 2 4"),
                         "a.off:7: this face uses vertex 4"));
    EXPECT_TRUE(mentions(refusalOf("a.off", "OFF\n4 2 0\n" + squareCorners + "3 0 1 2"), "cut short"));
}

} // namespace
} // namespace spotlab::test
