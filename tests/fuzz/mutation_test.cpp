#include "cpu/render.h"
#include "fuzz/mutator.h"
#include "import/gltf/draco.h"
#include "import/gltf_file.h"
#include "lesson/lesson.h"

#include <filesystem>
#include <fstream>

// The project's own files, damaged at random. Each must open or be refused: anything else is a failure.
// `make fuzz` sets SPOTLAB_FUZZ_ROUNDS and SPOTLAB_FUZZ_SEED.

namespace spotlab::test {
namespace {

unsigned setting(const char* variable, unsigned otherwise) {
    const char* text = std::getenv(variable);
    return text == nullptr ? otherwise : unsigned(std::stoul(text));
}

void expectSound(const Mesh& mesh) {
    EXPECT_TRUE(mesh.colors.empty() || mesh.colors.size() == mesh.vertices.size());
    for (const Triangle& triangle : mesh.triangles)
        ASSERT_LT(*std::max_element(triangle.begin(), triangle.end()), mesh.vertices.size());
    for (const Vertex& vertex : mesh.vertices) {
        ASSERT_TRUE(std::isfinite(glm::length(vertex.position)) && std::isfinite(vertex.uv.x + vertex.uv.y));
        ASSERT_NEAR(glm::length(vertex.normal), 1, 0.01);
    }
}

void openAndDraw(const std::string& path) {
    Assets assets;
    Progress progress;
    Document document = openDocument(path, {}, assets, progress);
    validateSteps(document, assets);
    if (plannedTriangles(document.scene, assets) > 5000)
        return;
    Frame frame = makeFrame(document.scene, assets, {{16, 12}});
    for (const Part& part : frame.parts)
        expectSound(*part.mesh);
    for (Lamp& lamp : frame.lamps)
        lamp.shadow.reset(); // a shadow map takes as long as a hundred rounds
    cpu::ShadowMaps shadows;
    for (const Shading shading : {Shading::vertex, Shading::pixel})
        cpu::render(frame, shading, shadows);
}

void decodeIfSmall(const std::string& path) {
    const glm::ivec2 size = sizeOfEncoded(readFile(path, assetLimit), path);
    if (size.x * size.y <= 1 << 20) {
        EXPECT_EQ(loadImage(path).size(), size);
    }
}

/// A file that uses most of what the glTF reader knows.
GltfFile richGltf() {
    GltfFile file;
    file.root.update(
        parsed(R"({"scenes": [{"nodes": [0, 1, 2]}], "samplers": [{"wrapS": 33071, "wrapT": 33648}],
        "nodes": [{"mesh": 0, "rotation": [0,0,0,1], "scale": [1,2,1]}, {"mesh": 0, "skin": 0, "weights": [0.5]},
                  {"matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 2,0,0,1], "children": [3]}, {"translation": [0,1,0]}],
        "skins": [{"joints": [2, 3]}], "extensionsRequired": ["KHR_texture_transform"],
        "materials": [{"emissiveFactor": [1,1,0], "emissiveTexture": {"index": 1, "texCoord": 1},
            "pbrMetallicRoughness": {"roughnessFactor": 0.5, "metallicRoughnessTexture": {"index": 0},
                "baseColorTexture": {"index": 0, "extensions": {"KHR_texture_transform": {"rotation": 1, "scale": [2,2]}}}}}]})"));
    file.root["textures"][file.texture(Image({2, 2}, {200, 100, 50}))]["sampler"] = 0;
    file.texture(Image({1, 2}, {9, 90, 9}));
    file.primitive().update({{"indices", file.accessor<std::uint16_t>(1, {0, 1, 2, 0})}, {"mode", 5}});
    file.primitive()["targets"][0]["POSITION"] = 0;
    file.attribute("NORMAL") = file.accessor<std::int8_t>(3, {0, 0, 127, 0, 9, 127, 9, 0, 127}, true);
    file.attribute("TEXCOORD_0") = file.attribute("TEXCOORD_1") = file.accessor<float>(2, {0, 0, 1, 0, 0, 1});
    file.attribute("JOINTS_0") = file.accessor<std::uint8_t>(4, {0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0});
    file.attribute("WEIGHTS_0") = file.attribute("COLOR_0") = file.accessor(4, std::vector<float>(12, 0.25F));
    file.root["skins"][0]["inverseBindMatrices"] =
        file.accessor<float>(16, {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1});
    file.node()["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"] = 0;
    file.root["accessors"][0]["sparse"] = {
        {"count", 1},
        {"indices", {{"bufferView", file.view("\1")}, {"componentType", 5121}}},
        {"values", {{"bufferView", file.view(bytesOf<float>({2, 0, 0}))}}}};
    return file;
}

class Fuzz : public testing::Test {
protected:
    Fuzz() {
        for (const auto& entry :
             std::filesystem::directory_iterator(std::filesystem::u8path(source("tests/fuzz/samples"))))
            put(entry.path().filename().u8string(), readFile(entry.path().u8string(), assetLimit));
    }

    /// Without writeFile()'s wait for the disk.
    static void put(const std::string& path, const std::string& bytes) {
        std::ofstream(path, std::ios::binary) << bytes;
    }

    /// Damages the file at `path` again and again, and each time has `open` read `opened`, or else that file.
    static void damage(const std::string& path, void (*open)(const std::string&),
                       const std::string& opened = {}) {
        const std::string& target = opened.empty() ? path : opened;
        ASSERT_EQ(refusal([&] { open(target); }), "accepted");
        // After a crash, the file that caused it is still there.
        fmt::print("{}, seed {}\n", absolutePath(path), setting("SPOTLAB_FUZZ_SEED", 1));
        std::fflush(stdout);
        const std::string whole = readFile(path, assetLimit);
        Mutator mutator(setting("SPOTLAB_FUZZ_SEED", 1));
        for (unsigned round = 0; round < setting("SPOTLAB_FUZZ_ROUNDS", 150) && !HasFailure(); ++round) {
            SCOPED_TRACE(fmt::format("{}, round {}", path, round));
            put(path, mutator.damaged(whole));
            std::string message;
            ASSERT_NO_THROW(message = refusal([&] { open(target); }));
            EXPECT_TRUE(message == "accepted" || contains(message, stemOf(target)) ||
                        contains(message, "cannot be read"))
                << message;
        }
        put(path, whole);
    }

    Sandbox sandbox;
};

TEST_F(Fuzz, ModelsAsText) {
    for (const char* path : {"house.obj", "house.ply", "house.stl", "house.off"})
        damage(path, openAndDraw);
    damage("house.mtl", openAndDraw, "house.obj");
}

TEST_F(Fuzz, BinaryModels) {
    for (const char* path : {"binary.ply", "binary.stl"})
        damage(path, openAndDraw);
}

TEST_F(Fuzz, Gltf) {
    const GltfFile file = richGltf();
    put("rich.glb", file.glb());
    put("rich.gltf", file.text("rich.bin"));
    put("rich.bin", file.buffer);
    for (const char* path : {"rich.glb", "rich.gltf", "version-1.gltf"})
        damage(path, openAndDraw);
    damage("rich.bin", openAndDraw, "rich.gltf");
    if (gltf::readsDraco())
        damage("draco.bin", openAndDraw, "draco.gltf");
}

TEST_F(Fuzz, Images) {
    for (const char* extension : {".png", ".jpg", ".bmp", ".tga", ".gif", ".ppm"})
        damage(std::string("paint") + extension, decodeIfSmall);
    for (const char* path : {"palette.png", "palette.bmp", "progressive.jpg"})
        damage(path, decodeIfSmall);
}

TEST_F(Fuzz, ScenesAndLessons) {
    damage("lesson.toml", openAndDraw);
    put("released.toml", readText(source("tests/released/format-1.toml")));
    damage("released.toml", openAndDraw);
    put("builtin.toml", readText(findDocument("vanishing")));
    damage("builtin.toml", openAndDraw);
}

} // namespace
} // namespace spotlab::test
