#pragma once

#include "import/model_files.h"

#include <nlohmann/json.hpp>

namespace spotlab::test {

inline nlohmann::json parsed(const char* text) {
    return nlohmann::json::parse(text);
}

/// A glTF file to build on. It starts as the triangle (0, 0, 0), (1, 0, 0), (0, 1, 0) in one node.
class GltfFile {
public:
    GltfFile() { attribute("POSITION") = accessor<float>(3, {0, 0, 0, 1, 0, 0, 0, 1, 0}); }

    nlohmann::json& node() { return root["nodes"][0]; }
    nlohmann::json& primitive() { return root["meshes"][0]["primitives"][0]; }
    nlohmann::json& attribute(const char* name) { return primitive()["attributes"][name]; }
    nlohmann::json& material() { return root["materials"][0]; }
    nlohmann::json& pbr() { return material()["pbrMetallicRoughness"]; }

    // Each of these adds an item, and gives its index.

    std::size_t view(const std::string& bytes) {
        const std::size_t offset = buffer.size();
        buffer += bytes + std::string((4 - bytes.size() % 4) % 4, '\0');
        return add("bufferViews", {{"buffer", 0}, {"byteOffset", offset}, {"byteLength", bytes.size()}});
    }

    template <typename Number>
    std::size_t accessor(std::size_t components, const std::vector<Number>& numbers,
                         bool normalized = false) {
        const int type = std::is_same_v<Number, float>
                             ? 5126
                             : 5120 + int(sizeof(Number)) / 2 * 2 + std::is_unsigned_v<Number>;
        const std::string shape = components == 1    ? "SCALAR"
                                  : components == 16 ? "MAT4"
                                                     : fmt::format("VEC{}", components);
        return add("accessors", {{"bufferView", view(bytesOf(numbers))},
                                 {"componentType", type},
                                 {"type", shape},
                                 {"count", numbers.size() / components},
                                 {"normalized", normalized}});
    }

    std::size_t texture(const Image& image) {
        return add("textures", {{"source", add("images", {{"bufferView", view(encodePng(image))}})}});
    }

    /// As a .gltf file, whose buffer is at `uri`.
    [[nodiscard]] std::string text(const std::string& uri) const {
        nlohmann::json whole = root;
        whole["buffers"][0] = {{"byteLength", buffer.size()},
                               {"uri", uri.empty() ? nlohmann::json() : nlohmann::json(uri)}};
        return whole.dump();
    }

    /// `overhang` is the JSON chunk's length modulo 4, which should be 0.
    [[nodiscard]] std::string glb(std::size_t overhang = 0) const {
        std::string chunk = text("");
        chunk.resize((chunk.size() + 3) / 4 * 4 + overhang, ' ');
        const auto word = [](std::size_t number) { return bytesOf<std::uint32_t>({std::uint32_t(number)}); };
        return "glTF" + word(2) + word(28 + chunk.size() + buffer.size()) + word(chunk.size()) + "JSON" +
               chunk + word(buffer.size()) + std::string("BIN\0", 4) + buffer;
    }

    nlohmann::json root = parsed(R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0}], "meshes": [{"primitives": [{"material": 0}]}], "materials": [{}]})");
    std::string buffer;

private:
    std::size_t add(const char* collection, const nlohmann::json& item) {
        root[collection].push_back(item);
        return root[collection].size() - 1;
    }
};

class GltfTest : public ModelFiles {
protected:
    Model model() { return load("a.glb", file.glb()); }
    ModelPart part() { return model().parts.at(0); }
    std::string refused() { return refusalOf("a.glb", file.glb()); }

    GltfFile file;
};

} // namespace spotlab::test
