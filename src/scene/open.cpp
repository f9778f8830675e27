#include "scene/open.h"

#include "base/builtin.h"
#include "base/files.h"
#include "base/text.h"
#include "scene/viewpoint.h"

#include <fmt/core.h>

namespace spotlab {
namespace {

/// A spotlight whose rim just crosses the model, so that there is something for Space to show.
void lightModel(Scene& scene, const Bounds& bounds) {
    const Pose pose = poseOf(scene.camera, bounds, 1);
    const glm::mat3 worldFromEye =
        glm::inverse(lookAlong(pose.position, pose.target - pose.position, pose.up));
    const float radius =
        std::max(glm::length(bounds.size()) / 2, 1e-4F * glm::length(bounds.centre()) + 1e-12F);
    Light spot;
    spot.position = glm::vec4(bounds.centre() + worldFromEye * glm::vec3(-1, 1.3F, 2.5F) * radius, 1);
    spot.target = bounds.centre();
    spot.cutoff = 14;
    spot.diffuse = spot.specular = {0.95F, 0.87F, 0.72F};

    Light fill;
    fill.name = "Fill light";
    fill.attach = Attach::camera;
    fill.position = {0.6F, 0.2F, 1, 0};
    fill.diffuse = {0.16F, 0.19F, 0.26F};
    fill.specular = glm::vec3(0);

    scene.lights = {spot, fill};
    scene.lighting.ambient = glm::vec3(0.1F);
    scene.lighting.localViewer = true;
    scene.lighting.twoSide = true;
    scene.background = glm::vec3(12, 14, 22) / 255.0F;
}

Document documentAround(const std::string& modelPath, Assets& assets, Progress& progress) {
    Document document;
    Scene& scene = document.scene;
    scene.objects.emplace_back().model = scene.file =
        startsWith(modelPath, builtinPrefix) ? modelPath : absolutePath(modelPath);
    assets.load(scene, progress);
    lightModel(scene, boundsOf(partsOf(scene, assets, 0)));
    return document;
}

} // namespace

const std::vector<BuiltinDocument>& builtinDocuments() {
    static const std::vector<BuiltinDocument> documents = [] {
        std::vector<BuiltinDocument> found;
        for (const BuiltinFile& file : builtinFiles()) {
            const std::string path(file.path);
            if (extensionOf(path) != ".toml")
                continue;
            // A lesson's file starts with its place in the course: "1-vanishing.toml".
            const std::string stem = stemOf(path);
            found.push_back(
                {stem.substr(stem.find_first_not_of("0123456789-")), path, contains(path, "lessons/")});
        }
        return found;
    }();
    return documents;
}

std::string titleOf(const BuiltinDocument& document) {
    return parseDocument(readText(document.path), document.path).scene.title;
}

std::string findDocument(const std::string& name) {
    if (fileExists(name))
        return name;
    const std::string lowered = lowercase(name);
    std::vector<std::string_view> names;
    for (const BuiltinDocument& document : builtinDocuments()) {
        if (document.name == lowered || stemOf(document.path) == lowered)
            return document.path;
        names.push_back(document.name);
    }
    if (name.find_first_of("./\\") != std::string::npos || !fileStamp(name).empty())
        return name; // reading it will say what is wrong
    throw InputError(name, fmt::format("there is no such file, and no built-in scene or lesson of that name; "
                                       "did you mean \"{}\"? `spotlab lessons` lists them",
                                       nearestWord(lowered, names)));
}

Document openDocument(const std::string& name, const std::vector<Setting>& settings, Assets& assets,
                      Progress& progress) {
    const std::string path = findDocument(name);
    Document document =
        isModelFile(path) ? documentAround(path, assets, progress) : parseDocument(readText(path), path);
    applySettings(document.scene, settings, document.warnings);
    assets.load(document.scene, progress);
    requireTriangleLimit(document.scene, assets);
    for (std::string& warning : assets.takeWarnings())
        document.warnings.push_back(std::move(warning));
    return document;
}

} // namespace spotlab
