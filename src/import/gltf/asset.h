#pragma once

#include "import/gltf/json.h"

namespace spotlab::gltf {

/// A .gltf or .glb file, of version 1 or 2: its JSON, and the bytes that the JSON refers to.
class Asset {
public:
    /// Throws InputError if it is damaged, or requires an extension that is not supported.
    Asset(std::string bytes, ModelDraft& draft);
    Asset(const Asset&) = delete;
    Asset& operator=(const Asset&) = delete;

    [[nodiscard]] ModelDraft& draft() const { return draft_; }
    [[nodiscard]] Json root() const { return {json_.get(), "", draft_}; }

    /// Version 1 refers to things by name, and has no physically based materials.
    [[nodiscard]] bool isVersion1() const { return version1_; }

    /// The item of a top-level collection, such as "accessors", that `reference` stands for.
    [[nodiscard]] Json get(const char* collection, const Json& reference) const {
        return root()[collection].item(reference);
    }

    /// The bytes of a buffer view. They live as long as the asset.
    std::string_view bytesOf(const Json& view);

    /// Adds an item of "images" to the model.
    std::optional<ImageId> addImage(const Json& image, WrapModes wrap, ModelDraft::Use use);

private:
    std::string_view splitGlb();
    void checkExtensions() const;
    std::string pathOf(std::string_view uri);
    std::string read(const Json& uri);

    ModelDraft& draft_;
    std::string bytes_;
    std::optional<std::string_view> binaryChunk_;
    std::shared_ptr<const nlohmann::json> json_;
    bool version1_ = false;
    std::map<std::string, std::string> buffers_; ///< by their place in the JSON
};

} // namespace spotlab::gltf
