#include "import/model_files.h"
#include "support/with_driver.h"

namespace spotlab::test {
namespace {

const std::string square =
    "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4";

using Models = ModelFiles;
using ModelPictures = WithDriver;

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

TEST_F(ModelPictures, MaterialsAndTexturesAreFoundAndBroughtIntoRange) {
    makeFolder("maps");
    Image halves({2, 2}, {0, 0, 255});
    halves.at(0, 0) = halves.at(1, 0) = {255, 0, 0};
    writeFile("maps/Two halves.png", encodePng(halves));
    writeFile("my looks.mtl", "\xEF\xBB\xBFnewmtl shiny paint\r\nKd 1 1 1\r\nKs 0.5 0.5 0.5\r\nNs "
                              "1000\r\nmap_Kd .\\maps\\two halves.png\r\n");
    writeFile("a.obj", "mtllib my looks.mtl\nusemtl shiny paint\n" + square);
    Warnings warnings;
    Progress progress;
    const ModelPart part = loadModel("a.obj", warnings, progress).parts.at(0);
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
    EXPECT_TRUE(mentions(refusalOf("line.obj", "v 0 0 0\nv 1 1 1\nv 2 2 2\nf 1 2 3"), "any area"));
    EXPECT_TRUE(mentions(refusalOf("empty.off", ""), "empty"));
    for (const char* name : {"junk.off", "junk.ply", "junk.stl", "junk.glb", "junk.gltf"})
        EXPECT_TRUE(
            startsWith(refusal([&] { load(name, "this is no model at all, whatever its name"); }), name));
}

TEST_F(Models, AnotherFormatIsNamedWithWhatToExport) {
    for (const auto& [name, format] : {std::pair("a.dae", "COLLADA"), {"a.FBX", "FBX"}, {"a.3ds", "3DS"}}) {
        writeFile(name, "<?xml");
        const std::string message = refusal([name = name] { opened(name); });
        EXPECT_TRUE(mentions(message, format + std::string(" ")));
        EXPECT_TRUE(mentions(message, "Export the model as GLB or OBJ"));
    }
}

TEST_F(Models, APolygonThatRepeatsItsCornersGivesNoEmptyTriangles) {
    EXPECT_EQ(load("a.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 2 3 4 1").triangles, 2U);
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

TEST_F(ModelPictures, VertexColoursAreLitInBothViews) {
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

TEST_F(ModelPictures, AModelAloneIsFramedAndLitWhateverItsUnits) {
    for (const double size : {1e-4, 1.0, 1e6}) {
        writeFile("flat.obj", fmt::format("v 0 0 0\nv 0 {0} 0\nv 0 {0} {0}\nv 0 0 {0}\nf 1 2 3 4\n", size));
        const Scene scene = opened("flat.obj");
        const Image picture = draw(scene, Shading::pixel);
        const Pixel background = toPixel(scene.background);
        EXPECT_GT(picture.at(50, 50).r, 120) << size;
        EXPECT_NE(picture.at(20, 20), background) << size;
        EXPECT_EQ(picture.at(1, 50), background) << size;
        EXPECT_GT(errorMetrics(picture, draw(scene, Shading::vertex)).percentDiffering(), 10) << size;
    }
}

TEST_F(Models, DetailCutsEachTriangleIntoItsSquare) {
    writeFile("a.obj", square);
    const std::string scene = "object = [{ model = 'a.obj', detail = 3 }]";
    EXPECT_EQ(triangleCount(frameOf(sceneOf(scene))), 18U);
    EXPECT_EQ(triangleCount(frameOf(sceneOf(scene, {"refine=2"}))), 72U);
}

} // namespace
} // namespace spotlab::test
