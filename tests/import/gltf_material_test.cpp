#include "import/gltf_file.h"

namespace spotlab::test {
namespace {

using GltfMaterial = GltfTest;

// From sRGB's formula, 1.055 x^(1/2.4) - 0.055.
constexpr float shownHalf = 0.7354F;
constexpr float shownQuarter = 0.5371F;

TEST_F(GltfMaterial, FactorsAndVertexColoursAreMultipliedAndThenShownAsSrgb) {
    file.pbr()["baseColorFactor"] = {1, 0.5, 0.002, 1};
    file.material()["emissiveFactor"] = {0.25, 0, 0};
    EXPECT_TRUE(near(part().material.value().diffuse, {1, shownHalf, 12.92F * 0.002F}, 1e-4F));
    EXPECT_TRUE(near(part().material.value().emission, {shownQuarter, 0, 0}, 1e-4F));
    file.material()["extensions"]["KHR_materials_emissive_strength"]["emissiveStrength"] = 2;
    EXPECT_TRUE(near(part().material.value().emission, {shownHalf, 0, 0}, 1e-4F));

    file.attribute("COLOR_0") = file.accessor<float>(3, {0.5F, 0.5F, 0, 1, 1, 1, 1, 1, 1});
    EXPECT_TRUE(near(colorOf(part(), 0), {shownHalf, shownQuarter, 0}, 1e-4F));
    file.attribute("COLOR_0") = file.accessor<std::uint8_t>(4, std::vector<std::uint8_t>(12, 255), true);
    EXPECT_TRUE(near(colorOf(part(), 0), {1, shownHalf, 12.92F * 0.002F}, 1e-4F));
}

TEST_F(GltfMaterial, RoughnessAndMetalnessGiveTheDocumentedHighlight) {
    const auto highlightOf = [&](double metallic, double roughness) {
        file.pbr() = {{"baseColorFactor", {1, 0.5, 0, 1}},
                      {"metallicFactor", metallic},
                      {"roughnessFactor", roughness}};
        return part().material.value();
    };
    EXPECT_TRUE(near(highlightOf(0, 0).specular, glm::vec3(0.5F), 1e-4F));
    EXPECT_EQ(highlightOf(0, 0).shininess, 128);
    EXPECT_TRUE(near(highlightOf(0, 0.5).specular, glm::vec3(0.40625F), 1e-4F));
    EXPECT_FLOAT_EQ(highlightOf(0, 0.5).shininess, 30);
    EXPECT_TRUE(near(highlightOf(0, 1).specular, glm::vec3(0.125F), 1e-4F));
    EXPECT_EQ(highlightOf(0, 1).shininess, 8);
    EXPECT_TRUE(near(highlightOf(1, 0).specular, {1, shownHalf, 0}, 1e-4F));
}

TEST_F(GltfMaterial, ARoughnessTextureMultipliesTheFactors) {
    file.pbr() = {{"roughnessFactor", 0.625},
                  {"metallicRoughnessTexture", {{"index", file.texture(Image({1, 1}, {255, 204, 0}))}}}};
    EXPECT_NEAR(part().material.value().shininess, 30, 0.01); // 0.625 × 0.8 is a roughness of 0.5
    EXPECT_TRUE(near(part().material.value().specular, glm::vec3(0.40625F), 1e-4F));
    EXPECT_FALSE(part().texture);
}

TEST_F(GltfMaterial, SpecularGlossinessIsReadToo) {
    file.material()["extensions"]["KHR_materials_pbrSpecularGlossiness"] =
        parsed(R"({"diffuseFactor": [0.5,0,0,1], "specularFactor": [0,1,0], "glossinessFactor": 0.5})");
    EXPECT_TRUE(near(part().material.value().diffuse, {shownHalf, 0, 0}, 1e-4F));
    EXPECT_TRUE(near(part().material.value().specular, {0, 0.8125F, 0}, 1e-4F));
}

TEST_F(GltfMaterial, EachTriangleGlowsAsItsPartOfTheEmissiveTexture) {
    Image halves({4, 1});
    halves.at(2, 0) = halves.at(3, 0) = {0, 102, 0};
    file.attribute("POSITION") =
        file.accessor<float>(3, {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1});
    file.attribute("TEXCOORD_1") =
        file.accessor<float>(2, {0.2F, 0, 0.3F, 0, 0.2F, 1, 0.7F, 0, 0.8F, 0, 0.7F, 1});
    file.material() = {{"emissiveFactor", {1, 1, 1}},
                       {"emissiveTexture", {{"index", file.texture(halves)}, {"texCoord", 1}}}};
    const Model glowing = model();
    ASSERT_EQ(glowing.parts.size(), 2U);
    for (const ModelPart& piece : glowing.parts)
        EXPECT_TRUE(near(piece.material.value().emission, {0, 0.4F * piece.mesh->bounds.min.z, 0}, 1e-4F));
}

TEST_F(GltfMaterial, ABlackSurfaceShowsItsEmissiveTextureExactly) {
    file.material() = {{"emissiveFactor", {1, 1, 1}},
                       {"emissiveTexture", {{"index", file.texture(Image({1, 1}, {9, 8, 7}))}}}};
    file.pbr()["baseColorFactor"] = {0, 0, 0, 1};
    ASSERT_TRUE(part().texture);
    EXPECT_EQ(part().texture->at(0, 0), Pixel(9, 8, 7));
    EXPECT_TRUE(near(part().material.value().emission, glm::vec3(1), 1e-6F));
}

TEST_F(GltfMaterial, TheNamedCoordinatesAreScaledThenRotatedThenOffset) {
    file.attribute("TEXCOORD_0") = file.accessor<float>(2, {9, 9, 9, 9, 9, 9});
    file.attribute("TEXCOORD_1") = file.accessor<float>(2, {1, 1, 0, 0, 0, 0});
    file.pbr()["baseColorTexture"] = {{"index", file.texture(Image({1, 1}))}, {"texCoord", 1}};
    EXPECT_EQ(cornerOf(part(), 0, 0).uv, glm::vec2(1, 1));
    file.pbr()["baseColorTexture"]["texCoord"] = 0;
    file.pbr()["baseColorTexture"]["extensions"]["KHR_texture_transform"] =
        parsed(R"({"texCoord": 1, "scale": [2, 3], "rotation": 1.5707963, "offset": [0.5, 0.25]})");
    EXPECT_TRUE(near({cornerOf(part(), 0, 0).uv, 0}, {3.5F, -1.75F, 0}, 1e-5F));
}

TEST_F(GltfMaterial, ASamplerWrapsEachAxisItsOwnWay) {
    file.pbr()["baseColorTexture"]["index"] = file.texture(Image({1, 1}, {10, 20, 30}));
    ASSERT_TRUE(part().texture);
    EXPECT_EQ(part().texture->at(0, 0), Pixel(10, 20, 30));
    EXPECT_EQ(part().texture->wrap, repeating);
    file.root["textures"][0]["sampler"] = 0;
    file.root["samplers"][0] = {{"wrapS", 33071}, {"wrapT", 33648}};
    EXPECT_EQ(part().texture->wrap, WrapModes({Wrap::clamp, Wrap::mirror}));
}

TEST_F(GltfMaterial, AnImageFileHasAnEscapedNameAndMayBeMissing) {
    file.pbr()["baseColorTexture"]["index"] = file.texture(Image({1, 1}));
    file.root["images"][0] = {{"uri", "wall%20paint.png"}};
    EXPECT_FALSE(part().texture);
    EXPECT_TRUE(mentions(warnings.at(0), "wall paint.png"));
    writeFile("wall paint.png", encodePng(Image({1, 1})));
    EXPECT_TRUE(part().texture);
}

TEST_F(GltfMaterial, AWhollyTransparentMaterialIsLeftOut) {
    file.pbr()["baseColorFactor"] = {1, 1, 1, 0.4};
    file.material()["alphaMode"] = "BLEND";
    EXPECT_EQ(refused(), "accepted");
    file.material()["alphaMode"] = "MASK";
    EXPECT_TRUE(mentions(refused(), "hidden"));
}

} // namespace
} // namespace spotlab::test
