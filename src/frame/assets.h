#pragma once

#include "image/image_store.h"
#include "import/model.h"

#include <map>
#include <memory>
#include <utility>

namespace spotlab {

/// The models, images and meshes that scenes refer to, each made once. Files stay as they were first read;
/// a mesh is kept for as long as anything else holds it. Copies share what is loaded.
class Assets {
public:
    /// Reads every file that the scene names, so that drawing it later cannot fail for want of one. Images
    /// that are over their limit together are refused before any is decoded.
    void load(const Scene& scene, Progress& progress);

    /// These throw InputError at the line of the scene that names the file.
    const Model& modelOf(const Scene& scene, std::size_t object);
    std::shared_ptr<const Image> textureOf(const Scene& scene, std::size_t object);
    std::shared_ptr<const Image> cookieOf(const Scene& scene, std::size_t light);

    std::shared_ptr<const Mesh> shape(Shape shape, int detail);
    std::shared_ptr<const Mesh> subdivision(const std::shared_ptr<const Mesh>& mesh, int detail);

    /// The paths of the files that were read, and of any others that the models name.
    [[nodiscard]] std::vector<std::string> files() const;

    /// The warnings from reading files since the last call.
    Warnings takeWarnings() { return std::exchange(warnings_, {}); }

private:
    void addImage(const Scene& scene, const std::string& path, const std::string& key);
    std::shared_ptr<const Image> image(const Scene& scene, const std::string& path, const std::string& key);

    std::map<std::string, Model> models_;
    ImageStore images_;
    std::map<std::pair<Shape, int>, std::weak_ptr<const Mesh>> shapes_;
    std::map<std::pair<const Mesh*, int>, std::weak_ptr<const Mesh>> subdivisions_;
    Warnings warnings_;
};

} // namespace spotlab
