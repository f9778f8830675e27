#include "support/with_driver.h"

namespace spotlab::test {
namespace {

const std::string square =
    "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4";

template <typename Number>
std::string bytesOf(const std::vector<Number>& numbers) {
    return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

class Models : public WithDriver {
protected:
    Model load(const std::string& name, const std::string& bytes) {
        writeFile(name, bytes);
        Progress progress;
        return loadModel(name, warnings, progress);
    }

    Warnings warnings;
};

TEST_F(Models, ObjFilesAsPeopleSaveThemGiveTheSameSquare) {
    std::string utf16 = "\xFE\xFF";
    for (const char c : square)
        utf16 += {'\0', c};
    for (const std::string& bytes : {square, utf16, "\xEF\xBB\xBF" + square, replaced(square, "\n", "\r"),
                                     "# " + std::string(20000, 'x') + "\n" + square + "\nl 1 3\np 2\n"}) {
        const Model model = load("un carré.OBJ", bytes);
        EXPECT_EQ(model.triangles, 2U);
        EXPECT_EQ(model.parts.at(0).mesh->bounds.size(), glm::vec3(2, 2, 0));
        EXPECT_TRUE(near(model.parts[0].mesh->vertices.at(0).normal, {0, 0, 1}, 1e-5F));
    }
}

TEST_F(Models, MaterialsAndTexturesAreFoundAndBroughtIntoRange) {
    makeFolder("maps");
    Image halves({2, 2}, {0, 0, 255});
    halves.at(0, 0) = halves.at(1, 0) = {255, 0, 0};
    writeFile("maps/Two halves.png", encodePng(halves));
    writeFile("my looks.mtl", "\xEF\xBB\xBFnewmtl shiny paint\r\nKd 1 1 1\r\nKs 0.5 0.5 0.5\r\nNs "
                              "1000\r\nmap_Kd .\\maps\\two halves.png\r\n");
    const ModelPart part = load("a.obj", "mtllib my looks.mtl\nusemtl shiny paint\n" + square).parts.at(0);
    EXPECT_EQ(warnings, Warnings());
    EXPECT_EQ(part.material.value().shininess, 128);
    EXPECT_EQ(part.material.value().specular, glm::vec3(0.5F));
    const Image picture =
        draw(opened("a.obj", {"light.0.enabled=false", "light.1.diffuse=1"}), Shading::vertex);
    EXPECT_GT(picture.at(50, 28).r, 4 * picture.at(50, 28).b) << "the image's top is the model's";
}

TEST_F(Models, AMissingMaterialOrTextureIsAWarning) {
    EXPECT_EQ(load("a.obj", "mtllib gone.mtl\nusemtl m\n" + square).triangles, 2U);
    EXPECT_TRUE(mentions(warnings.at(0), "gone.mtl"));
    writeFile("b.mtl", "newmtl m\nmap_Kd gone.png\n");
    EXPECT_EQ(load("b.obj", "mtllib b.mtl\nusemtl m\n" + square).triangles, 2U);
    EXPECT_TRUE(mentions(warnings.back(), "gone.png"));
}

TEST_F(Models, WhatCannotBeDrawnIsRefusedWithTheReason) {
    EXPECT_TRUE(mentions(refusal([&] { load("cloud.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\np 1 2 3\n"); }),
                         "no triangles"));
    EXPECT_TRUE(mentions(refusal([&] { load("short.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n"); }),
                         "short.obj:4: "));
    for (const char* name : {"junk.ply", "junk.stl", "junk.glb", "junk.gltf"})
        EXPECT_TRUE(
            startsWith(refusal([&] { load(name, "this is no model at all, whatever its name"); }), name));
}

TEST_F(Models, AConcavePolygonKeepsItsNotch) {
    const Mesh mesh = *load("l.obj", "v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6\n")
                           .parts.at(0)
                           .mesh;
    float area = 0;
    for (const Triangle& t : mesh.triangles)
        area += glm::length(glm::cross(mesh.vertices[t[1]].position - mesh.vertices[t[0]].position,
                                       mesh.vertices[t[2]].position - mesh.vertices[t[0]].position)) /
                2;
    EXPECT_FLOAT_EQ(area, 3);
}

TEST_F(Models, MadeNormalsKeepSharpEdgesAndSmoothGentleOnes) {
    const auto ridgeNormal = [&](float drop) {
        const Model roof = load(
            "roof.obj", fmt::format("v 0 0 0\nv 0 0 1\nv 1 {0} 0\nv -1 {0} 0\nf 1 2 3\nf 2 1 4\n", -drop));
        const Mesh& mesh = *roof.parts.at(0).mesh;
        return glm::abs(mesh.vertices[mesh.triangles[0][0]].normal);
    };
    EXPECT_TRUE(near(ridgeNormal(0.1F), {0, 1, 0}, 1e-4F));
    EXPECT_TRUE(near(ridgeNormal(1), {0.7071F, 0.7071F, 0}, 1e-4F));
}

TEST_F(Models, StlOpensAsTextAndBinary) {
    const std::string facet =
        "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
    EXPECT_EQ(load("a.stl", "solid a\n" + facet + "endsolid a\nsolid empty\nendsolid empty\n").triangles, 1U);
    const Model binary =
        load("b.STL", std::string(80, ' ') + bytesOf<std::uint32_t>({1}) +
                          bytesOf<float>({0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0}) + std::string(2, '\0'));
    EXPECT_TRUE(near(binary.parts.at(0).mesh->vertices.at(0).normal, {0, 0, 1}, 1e-5F));
}

TEST_F(Models, VertexColoursAreLitInBothViews) {
    writeFile(
        "a.ply",
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
        "property uchar red\nproperty uchar green\nproperty uchar blue\nelement face 1\nproperty list uchar "
        "int vertex_indices\n"
        "end_header\n-1 -1 0 200 100 0\n1 -1 0 200 100 0\n0 1 0 200 100 0\n3 0 1 2\n");
    const Scene scene = sceneOf(
        "lighting = { ambient = 0.25 }\nlight = [{ diffuse = 0.25 }]\nobject = [{ model = 'a.ply' }]");
    for (const Shading shading : {Shading::vertex, Shading::pixel}) {
        EXPECT_TRUE(near(draw(scene, shading).at(50, 50), {100, 50, 0}, 2));
        EXPECT_TRUE(near(drawOnCpu(scene, shading).at(50, 50), {100, 50, 0}, 2));
    }
}

TEST_F(Models, GltfAndGlbKeepTransformsColoursAndEmbeddedTextures) {
    const std::string png = encodePng(Image({2, 2}, {10, 20, 30}));
    std::string buffer = bytesOf<float>({0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1}) + png;
    buffer.resize((buffer.size() + 3) / 4 * 4);
    const auto json = [&](const std::string& uri) {
        return R"({"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"translation":[5,0,0],"children":[1]},{"mesh":0,"scale":[2,3,1]}],
          "meshes":[{"primitives":[{"attributes":{"POSITION":0,"TEXCOORD_0":1},"material":0}]}],
          "materials":[{"pbrMetallicRoughness":{"baseColorFactor":[1,0.5,0.25,1],"baseColorTexture":{"index":0}}}],
          "textures":[{"source":0}],"images":[{"bufferView":2,"mimeType":"image/png"}],
          "accessors":[{"bufferView":0,"componentType":5126,"count":3,"type":"VEC3","min":[0,0,0],"max":[1,1,0]},{"bufferView":1,"componentType":5126,"count":3,"type":"VEC2"}],
          "bufferViews":[{"buffer":0,"byteLength":36},{"buffer":0,"byteOffset":36,"byteLength":24},{"buffer":0,"byteOffset":60,"byteLength":)" +
               std::to_string(png.size()) + R"(}],"buffers":[{)" + uri + R"("byteLength":)" +
               std::to_string(buffer.size()) + "}]}";
    };
    std::string chunk = json("");
    chunk.resize((chunk.size() + 3) / 4 * 4, ' ');
    const auto size = [](std::size_t bytes) { return bytesOf<std::uint32_t>({std::uint32_t(bytes)}); };
    const std::string glb = "glTF" + size(2) + size(28 + chunk.size() + buffer.size()) + size(chunk.size()) +
                            "JSON" + chunk + size(buffer.size()) + std::string("BIN\0", 4) + buffer;
    writeFile("data.bin", buffer);
    for (const Model& model : {load("a.glb", glb), load("a.gltf", json(R"("uri":"data.bin",)"))}) {
        const ModelPart& part = model.parts.at(0);
        EXPECT_EQ(part.mesh->bounds.min, glm::vec3(5, 0, 0));
        EXPECT_EQ(part.mesh->bounds.max, glm::vec3(7, 3, 0));
        EXPECT_TRUE(near(part.material.value().diffuse, {1, 0.7354F, 0.5371F}, 1e-3F));
        ASSERT_TRUE(part.texture);
        EXPECT_EQ(part.texture->at(0, 0), Pixel(10, 20, 30));
    }
}

TEST_F(Models, AModelAloneIsFramedAndLitWhateverItsUnits) {
    for (const double size : {1e-4, 1.0, 1e6}) {
        writeFile("flat.obj", fmt::format("v 0 0 0\nv 0 {0} 0\nv 0 {0} {0}\nv 0 0 {0}\nf 1 2 3 4\n", size));
        const Scene scene = opened("flat.obj");
        const Image picture = draw(scene, Shading::pixel);
        const Pixel background = toPixel(scene.background);
        EXPECT_GT(picture.at(50, 50).r, 120) << size;
        EXPECT_NE(picture.at(10, 10), background) << size;
        EXPECT_EQ(picture.at(1, 50), background) << size;
        EXPECT_GT(errorMetrics(picture, draw(scene, Shading::vertex)).percentDiffering(), 10) << size;
    }
}

TEST_F(Models, DetailCutsEachTriangleIntoItsSquare) {
    writeFile("a.obj", square);
    EXPECT_EQ(triangleCount(frameOf(opened("a.obj", {"object.0.detail=3"}))), 18U);
    EXPECT_EQ(triangleCount(frameOf(opened("a.obj", {"object.0.detail=3", "refine=2"}))), 72U);
}

} // namespace
} // namespace spotlab::test
