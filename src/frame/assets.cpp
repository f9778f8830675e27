#include "frame/assets.h"

#include "geometry/shapes.h"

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

} // namespace

void Assets::load(const Scene& scene, Progress& progress) {
    for (std::size_t i = 0; i < scene.lights.size(); ++i)
        cookieOf(scene, i);
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        textureOf(scene, i);
        if (!scene.objects[i].shape)
            modelOf(scene, i, &progress);
    }
}

const Model& Assets::modelOf(const Scene& scene, std::size_t object, Progress* progress) {
    const std::string& path = scene.objects[object].model;
    if (const auto found = models_.find(path); found != models_.end())
        return found->second;
    Progress unwatched;
    return models_[path] = readFor(scene, fmt::format("object.{}.model", object), path, [&] {
               return loadModel(path, warnings_, progress != nullptr ? *progress : unwatched);
           });
}

std::shared_ptr<const Image> Assets::textureOf(const Scene& scene, std::size_t object) {
    const std::string& path = scene.objects[object].texture;
    return path.empty() ? nullptr : image(scene, path, fmt::format("object.{}.texture", object));
}

std::shared_ptr<const Image> Assets::cookieOf(const Scene& scene, std::size_t light) {
    const std::string& path = scene.lights[light].cookie;
    return path.empty() ? nullptr : image(scene, path, fmt::format("light.{}.cookie", light));
}

std::shared_ptr<const Image> Assets::image(const Scene& scene, const std::string& path,
                                           const std::string& key) {
    std::shared_ptr<const Image>& image = images_[path];
    if (!image)
        image = std::make_shared<const Image>(readFor(scene, key, path, [&] { return loadImage(path); }));
    return image;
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
