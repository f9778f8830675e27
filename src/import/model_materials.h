#pragma once

#include "import/model.h"

#include <map>

struct aiMaterial;
struct aiScene;

namespace spotlab {

/// Turns Assimp's materials into OpenGL's, and loads each texture once.
class ModelMaterials {
public:
    ModelMaterials(const aiScene& scene, std::string path, Warnings& warnings)
        : scene_(scene), path_(std::move(path)), warnings_(warnings) {}

    /// A part with that material and no mesh yet.
    ModelPart partWith(unsigned materialIndex);

private:
    std::shared_ptr<const Image> textureNamed(const std::string& name);
    [[nodiscard]] Image readTexture(const std::string& name) const;

    const aiScene& scene_;
    std::string path_;
    Warnings& warnings_;
    std::map<std::string, std::shared_ptr<const Image>> textures_;
};

} // namespace spotlab
