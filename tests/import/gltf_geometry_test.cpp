#include "import/gltf/draco.h"
#include "import/gltf_file.h"

namespace spotlab::test {
namespace {

using GltfGeometry = GltfTest;

testing::AssertionResult spans(const ModelPart& part, glm::vec3 min, glm::vec3 max) {
    const testing::AssertionResult low = near(part.mesh->bounds.min, min, 1e-4F);
    return low ? near(part.mesh->bounds.max, max, 1e-4F) : low;
}

TEST_F(GltfGeometry, NodesScaleThenRotateThenTranslateInsideTheirParents) {
    file.root["nodes"] = parsed(R"([{"matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 5,0,0,1], "children": [1]},
        {"mesh": 0, "scale": [2,3,1], "rotation": [0,0,0.70710678,0.70710678], "translation": [0,0,1]}])");
    EXPECT_TRUE(spans(part(), {2, 0, 1}, {5, 2, 1}));
}

TEST_F(GltfGeometry, AMirroredNodeKeepsItsFront) {
    file.node()["scale"] = {-1, 1, 1};
    EXPECT_TRUE(near(cornerOf(part(), 0, 0).normal, {0, 0, 1}, 1e-6F));
    EXPECT_TRUE(near(areaOf(part()), {0, 0, 0.5F}, 1e-6F));
}

TEST_F(GltfGeometry, OnlyTheChosenSceneAndItsVisibleNodesAreDrawn) {
    file.root["nodes"] = parsed(R"([{"mesh": 0}, {"mesh": 0, "translation": [0,0,7]},
        {"mesh": 0, "extensions": {"KHR_node_visibility": {"visible": false}}}])");
    file.root["scenes"] = parsed(R"([{"nodes": [0]}, {"nodes": [1, 2]}])");
    file.root["scene"] = 1;
    EXPECT_EQ(model().triangles, 1U);
    EXPECT_TRUE(spans(part(), {0, 0, 7}, {1, 1, 7}));
}

TEST_F(GltfGeometry, StripsAndFansAreWoundAlike) {
    file.attribute("POSITION") = file.accessor<float>(3, {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0});
    file.primitive()["mode"] = 5;
    EXPECT_TRUE(near(areaOf(part()), {0, 0, 1}, 1e-6F));
    file.primitive()["mode"] = 6;
    file.primitive()["indices"] = file.accessor<std::uint8_t>(1, {0, 1, 3, 2});
    EXPECT_TRUE(near(areaOf(part()), {0, 0, 1}, 1e-6F));
}

TEST_F(GltfGeometry, WithoutNormalsEvenAGentleRidgeIsFlat) {
    file.attribute("POSITION") = file.accessor<float>(3, {0, 0, 0, 0, 0, 1, 24, -7, 0, -24, -7, 0});
    file.primitive()["indices"] = file.accessor<std::uint32_t>(1, {0, 1, 2, 1, 0, 3});
    EXPECT_TRUE(near(cornerOf(part(), 0, 0).normal, {0.28F, 0.96F, 0}, 1e-5F));
}

TEST_F(GltfGeometry, WholeNumbersAreFractionsOnlyIfNormalised) {
    file.attribute("POSITION") = file.accessor<std::int16_t>(3, {-300, 0, 0, 100, 0, 0, 0, 200, 0});
    file.attribute("NORMAL") = file.accessor<std::int8_t>(3, {-128, 0, 127, 0, 0, 127, 0, 0, 127}, true);
    file.attribute("TEXCOORD_0") = file.accessor<std::uint16_t>(2, {13107, 65535, 0, 0, 0, 0}, true);
    file.node()["scale"] = {0.01, 0.01, 0.01};
    file.root["extensionsRequired"] = {"KHR_mesh_quantization"};
    EXPECT_TRUE(spans(part(), {-3, 0, 0}, {1, 2, 0}));
    EXPECT_TRUE(near(cornerOf(part(), 0, 0).normal, {-0.70711F, 0, 0.70711F}, 1e-5F));
    EXPECT_EQ(cornerOf(part(), 0, 0).uv, glm::vec2(0.2F, 1));
}

TEST_F(GltfGeometry, InterleavedArraysFollowTheirStride) {
    const std::size_t view = file.view(bytesOf<float>({9, 0, 0, 0, 9, 2, 0, 0, 9, 0, 3, 0}));
    file.root["bufferViews"][view]["byteStride"] = 16;
    file.root["accessors"][0].update({{"bufferView", view}, {"byteOffset", 4}});
    EXPECT_TRUE(spans(part(), {0, 0, 0}, {2, 3, 0}));
}

TEST_F(GltfGeometry, ASparseAccessorReplacesElementsOfItsArrayOrOfZeros) {
    file.root["accessors"][0]["sparse"] = {
        {"count", 2},
        {"indices", {{"bufferView", file.view(bytesOf<std::uint16_t>({0, 2}))}, {"componentType", 5123}}},
        {"values", {{"bufferView", file.view(bytesOf<float>({-4, 0, 0, 0, 5, 0}))}}}};
    EXPECT_TRUE(spans(part(), {-4, 0, 0}, {1, 5, 0}));
    file.root["accessors"][0].erase("bufferView");
    EXPECT_TRUE(spans(part(), {-4, 0, 0}, {0, 5, 0}));
}

TEST_F(GltfGeometry, MorphTargetsHaveTheMeshsWeightsOrTheNodes) {
    file.primitive()["targets"][0]["POSITION"] = file.accessor<float>(3, {0, 0, 0, 4, 0, 0, 0, 0, 0});
    file.root["meshes"][0]["weights"] = {0.5};
    EXPECT_TRUE(spans(part(), {0, 0, 0}, {3, 1, 0}));
    file.node()["weights"] = {0.25};
    EXPECT_TRUE(spans(part(), {0, 0, 0}, {2, 1, 0}));
}

TEST_F(GltfGeometry, ASkinFollowsItsJointsAndNotItsOwnNode) {
    file.root["nodes"] = parsed(R"([{"mesh": 0, "skin": 0, "translation": [100,0,0]},
        {"translation": [0,0,2], "children": [2]}, {"translation": [0,0,4]}])");
    file.root["skins"][0]["joints"] = {1, 2};
    file.attribute("JOINTS_0") = file.accessor<std::uint8_t>(4, {0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0});
    file.attribute("WEIGHTS_0") = file.accessor<float>(4, {1, 0, 0, 0, 0.75F, 0.25F, 0, 0, 1, 0, 0, 0});
    EXPECT_TRUE(spans(part(), {0, 0, 2}, {1, 1, 6}));
    EXPECT_EQ(cornerOf(part(), 0, 1).position, glm::vec3(1, 0, 3));

    file.root["skins"][0]["inverseBindMatrices"] =
        file.accessor<float>(16, {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -2, 1,
                                  1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -6, 1});
    EXPECT_TRUE(spans(part(), {0, 0, 0}, {1, 1, 0}));
}

TEST_F(GltfGeometry, InstancesStandInsideTheirNode) {
    file.node()["scale"] = {2, 2, 2};
    file.node()["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] = {
        {"TRANSLATION", file.accessor<float>(3, {0, 0, 0, 0, 0, 5})},
        {"ROTATION", file.accessor<std::int8_t>(4, {0, 0, 0, 127, 0, 0, 127, 0}, true)},
        {"SCALE", file.accessor<float>(3, {1, 1, 1, 3, 1, 1})}};
    EXPECT_EQ(model().triangles, 2U);
    EXPECT_TRUE(spans(part(), {-6, -2, 0}, {2, 2, 10}));
}

TEST_F(GltfGeometry, ABufferMayBeAFileWithAnEscapedNameOrText) {
    writeFile("carré 1.bin", file.buffer);
    writeFile("100%25.bin", file.buffer);
    for (const char* uri :
         {"carr%C3%A9%201.bin", "carré 1.bin", "100%25.bin",
          "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"})
        EXPECT_TRUE(spans(firstPart("a.gltf", file.text(uri)), {0, 0, 0}, {1, 1, 0})) << uri;
    EXPECT_TRUE(mentions(refusalOf("a.gltf", file.text("gone.bin")), "gone.bin"));
}

TEST_F(GltfGeometry, AChunkMayLackItsPadding) {
    for (const std::size_t overhang : {1U, 2U, 3U})
        EXPECT_TRUE(spans(firstPart("a.glb", file.glb(overhang)), {0, 0, 0}, {1, 1, 0}));
}

TEST_F(GltfGeometry, Version1Opens) {
    const ModelPart old = firstPart("a.gltf", readText(source("tests/fuzz/samples/version-1.gltf")));
    EXPECT_TRUE(spans(old, {0, 0, 3}, {1, 1, 3}));
    EXPECT_EQ(old.material.value().diffuse, glm::vec3(1, 0.5F, 0));
}

TEST_F(GltfGeometry, DracoMeshesOpenOrAreRefusedByName) {
    const std::string text = readText(source("tests/fuzz/samples/draco.gltf")); // a tetrahedron
    writeFile("draco.bin", readFile(source("tests/fuzz/samples/draco.bin"), assetLimit));
    if (gltf::readsDraco()) {
        EXPECT_EQ(load("a.gltf", text).triangles, 4U);
        EXPECT_TRUE(spans(firstPart("a.gltf", text), {0, 0, 0}, {1, 1, 1}));
    } else {
        EXPECT_TRUE(mentions(refusalOf("a.gltf", text), "KHR_draco_mesh_compression"));
    }
}

TEST_F(GltfGeometry, OnlyARequiredExtensionIsRefusedAndByName) {
    for (const char* name : {"EXT_meshopt_compression", "KHR_texture_basisu", "KHR_materials_unheard_of"}) {
        file.root["extensionsUsed"] = {name};
        file.root.erase("extensionsRequired");
        EXPECT_EQ(refused(), "accepted");
        file.root["extensionsRequired"] = {name};
        EXPECT_TRUE(mentions(refused(), name));
    }
    file.root["extensionsRequired"] = {"KHR_materials_unlit"};
    EXPECT_EQ(refused(), "accepted");
    EXPECT_TRUE(mentions(warnings.at(0), "KHR_materials_unlit"));
}

TEST_F(GltfGeometry, ADamagedFileIsRefusedWithThePlace) {
    const auto refusedWith = [&](const char* pointer, const nlohmann::json& value) {
        GltfFile changed;
        changed.root[nlohmann::json::json_pointer(pointer)] = value;
        return refusalOf("a.glb", changed.glb());
    };
    EXPECT_TRUE(mentions(refusedWith("/accessors/0/count", 4), "accessors[0] goes past the end"));
    EXPECT_TRUE(mentions(refusedWith("/bufferViews/0/byteLength", 40), "bufferViews[0] goes past the end"));
    EXPECT_TRUE(mentions(refusedWith("/nodes/0/mesh", 1), "nodes[0].mesh is not one of"));
    EXPECT_TRUE(mentions(refusedWith("/nodes/0/children/0", 0), "its own descendant"));
    EXPECT_TRUE(mentions(refusedWith("/meshes/0/primitives/0/mode", 1), "no triangles"));
    EXPECT_TRUE(mentions(refusedWith("/nodes/0/scale", {0, 0, 0}), "any area"));
    EXPECT_TRUE(mentions(refusalOf("a.gltf", "{\n\"asset\": {\n]"), "a.gltf:3: "));
    EXPECT_TRUE(mentions(refusalOf("a.glb", file.glb().substr(0, 60)), "cut short"));
}

} // namespace
} // namespace spotlab::test
