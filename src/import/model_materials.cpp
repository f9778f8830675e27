#include "import/model_materials.h"

#include "base/files.h"

#include <assimp/material.h>
#include <assimp/scene.h>

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

glm::vec3 colorOf(const aiMaterial& material, const char* key, unsigned type, unsigned index,
                  glm::vec3 otherwise) {
    aiColor3D color;
    if (material.Get(key, type, index, color) != AI_SUCCESS || std::isnan(color.r + color.g + color.b))
        return otherwise;
    return glm::clamp(glm::vec3(color.r, color.g, color.b), 0.0F, 1.0F);
}

/// Whether Assimp made it up, for a file that has no material or names one that is nowhere defined.
bool isMadeUp(const aiMaterial& source) {
    const glm::vec3 none(0);
    return source.GetName() == aiString(AI_DEFAULT_MATERIAL_NAME) ||
           (colorOf(source, AI_MATKEY_COLOR_DIFFUSE, none) == glm::vec3(0.6F) &&
            colorOf(source, AI_MATKEY_COLOR_AMBIENT, none) == none &&
            colorOf(source, AI_MATKEY_COLOR_SPECULAR, none) == none &&
            colorOf(source, AI_MATKEY_COLOR_EMISSIVE, none) == none);
}

Material convert(const aiMaterial& source) {
    Material material;
    material.diffuse = colorOf(source, AI_MATKEY_COLOR_DIFFUSE, material.diffuse);
    material.ambient = colorOf(source, AI_MATKEY_COLOR_AMBIENT, material.diffuse);
    material.specular = colorOf(source, AI_MATKEY_COLOR_SPECULAR, material.specular);
    material.emission = colorOf(source, AI_MATKEY_COLOR_EMISSIVE, material.emission);
    // OBJ's Ns runs to 1000, and OpenGL refuses anything over 128.
    if (float shininess = 0; source.Get(AI_MATKEY_SHININESS, shininess) == AI_SUCCESS && shininess > 0)
        material.shininess = std::min(shininess, 128.0F);
    // To exporters a shininess of 0 means matte; to OpenGL, a highlight over the whole lit side.
    if (material.shininess == 0)
        material.specular = glm::vec3(0);
    return material;
}

} // namespace

ModelPart ModelMaterials::partWith(unsigned materialIndex) {
    const aiMaterial& source = *scene_.mMaterials[materialIndex];
    aiString name;
    const bool textured = source.GetTexture(aiTextureType_DIFFUSE, 0, &name) == AI_SUCCESS;
    const std::string extension = extensionOf(path_);
    const bool painted = extension != ".stl" && extension != ".ply" && !isMadeUp(source);
    return {nullptr, painted ? std::optional(convert(source)) : std::nullopt,
            textured ? textureNamed(name.C_Str()) : nullptr};
}

std::shared_ptr<const Image> ModelMaterials::textureNamed(const std::string& name) {
    const auto [entry, isNew] = textures_.try_emplace(name);
    if (isNew) {
        try {
            entry->second = std::make_shared<const Image>(readTexture(name));
        } catch (const InputError& error) {
            warnings_.push_back(fileNameOf(path_) + ": warning: going on without the texture " +
                                error.what());
        }
    }
    return entry->second;
}

Image ModelMaterials::readTexture(const std::string& name) const {
    // The formats that spotlab reads embed whole image files, which Assimp marks by a height of 0.
    if (const aiTexture* embedded = scene_.GetEmbeddedTexture(name.c_str());
        embedded != nullptr && embedded->mHeight == 0)
        return decodeImage({reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth}, name);
    const std::string folder = folderOf(path_);
    const std::string path = resolvePath(folder, name);
    // Exporters write paths on their author's disk; the image usually travels beside the model.
    const std::string beside = resolvePath(folder, fileNameOf(path));
    return loadImage(!fileExists(path) && fileExists(beside) ? beside : path);
}

} // namespace spotlab
