#include "frame/assets.h"

#include "geometry/shapes.h"
#include "import/draft.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

template <typename Make>
std::shared_ptr<const Mesh> cached(std::weak_ptr<const Mesh>& kept, const Make& make) {
    std::shared_ptr<const Mesh> mesh = kept.lock();
    if (!mesh)
        kept = mesh = std::make_shared<const Mesh>(make());
    return mesh;
}

/// Runs `read`, and adds to its error the place in the scene that asked for the file.
template <typename Read>
auto readFor(const Scene& scene, const std::string& key, const std::string& path, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        if (path == scene.file)
            throw;
        throw InputError(originOf(scene, key), error.what());
    }
}

std::string keyOf(const char* table, std::size_t index, const char* name) {
    return fmt::format("{}.{}.{}", table, index, name);
}

} // namespace

void Assets::load(const Scene& scene, Progress& progress) {
    images_.dropUndecoded(); // what a load that failed has left

    // First the models' faces and the images' sizes.
    std::map<std::string, ModelDraft> drafts;
    for (std::size_t i = 0; i < scene.lights.size(); ++i)
        addImage(scene, scene.lights[i].cookie, keyOf("light", i, "cookie"));
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        addImage(scene, scene.objects[i].texture, keyOf("object", i, "texture"));
        const std::string& path = scene.objects[i].model;
        if (scene.objects[i].shape || models_.count(path) != 0 || drafts.count(path) != 0)
            continue;
        ModelDraft& draft = drafts.try_emplace(path, path, images_, warnings_, progress).first->second;
        readFor(scene, keyOf("object", i, "model"), path, [&] { readModel(draft); });
    }

    // Then the pixels.
    for (std::size_t i = 0; i < scene.lights.size(); ++i)
        cookieOf(scene, i);
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        textureOf(scene, i);
        if (auto draft = drafts.extract(scene.objects[i].model))
            models_[draft.key()] = readFor(scene, keyOf("object", i, "model"), draft.key(),
                                           [&] { return draft.mapped().finish(); });
    }
}

const Model& Assets::modelOf(const Scene& scene, std::size_t object) {
    const std::string& path = scene.objects[object].model;
    if (Progress unwatched; models_.count(path) == 0)
        load(scene, unwatched);
    return models_.at(path);
}

std::shared_ptr<const Image> Assets::textureOf(const Scene& scene, std::size_t object) {
    const std::string& path = scene.objects[object].texture;
    return path.empty() ? nullptr : image(scene, path, keyOf("object", object, "texture"));
}

std::shared_ptr<const Image> Assets::cookieOf(const Scene& scene, std::size_t light) {
    const std::string& path = scene.lights[light].cookie;
    return path.empty() ? nullptr : image(scene, path, keyOf("light", light, "cookie"));
}

void Assets::addImage(const Scene& scene, const std::string& path, const std::string& key) {
    if (!path.empty())
        readFor(scene, key, path, [&] { images_.addFile({path}); });
}

std::shared_ptr<const Image> Assets::image(const Scene& scene, const std::string& path,
                                           const std::string& key) {
    addImage(scene, path, key);
    return readFor(scene, key, path, [&] { return images_.decoded({path}); });
}

std::vector<std::string> Assets::files() const {
    std::vector<std::string> paths = images_.names();
    for (const auto& [path, model] : models_)
        paths.insert(paths.end(), model.files.begin(), model.files.end());
    return paths;
}

std::shared_ptr<const Mesh> Assets::shape(Shape shape, int detail) {
    return cached(shapes_[{shape, detail}], [&] { return buildShape(shape, detail); });
}

std::shared_ptr<const Mesh> Assets::subdivision(const std::shared_ptr<const Mesh>& mesh, int detail) {
    return detail == 1
               ? mesh
               : cached(subdivisions_[{mesh.get(), detail}], [&] { return subdivided(*mesh, detail); });
}

} // namespace spotlab
