#include "scene/scene.h"

#include "base/files.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {

glm::vec3 axisOf(const Light& light) {
    return light.target ? *light.target - glm::vec3(light.position) : light.direction;
}

glm::vec3 attenuationOf(const Light& light) {
    if (!light.range)
        return light.attenuation;
    return {1, 4.5F / *light.range, 75 / (*light.range * *light.range)};
}

int detailOf(const Object& object) {
    return object.detail.value_or(object.shape ? 8 : 1);
}

Material materialOf(const Object& object, const Material& own) {
    return {object.ambient.value_or(own.ambient), object.diffuse.value_or(own.diffuse),
            object.specular.value_or(own.specular), object.emission.value_or(own.emission),
            object.shininess.value_or(own.shininess)};
}

std::string nameOf(const Light& light, std::size_t index) {
    if (!light.name.empty())
        return light.name;
    const char* kind = light.position.w == 0    ? "Directional light"
                       : light.cutoff == noCone ? "Point light"
                                                : "Spotlight";
    return fmt::format("{} {}", kind, index);
}

std::string nameOf(const Object& object, std::size_t index) {
    if (!object.name.empty())
        return object.name;
    if (!object.shape)
        return fileNameOf(object.model);
    return fmt::format("{} {}", shapeNames()[std::size_t(*object.shape)], index);
}

bool isAnimated(const Scene& scene) {
    const auto moves = [](const Light& light) {
        return light.enabled && (light.swing != glm::vec3(0) || light.travel != glm::vec3(0));
    };
    const auto spins = [](const Object& object) { return object.spin != 0; };
    return std::any_of(scene.lights.begin(), scene.lights.end(), moves) ||
           std::any_of(scene.objects.begin(), scene.objects.end(), spins);
}

std::string originOf(const Scene& scene, std::string path) {
    for (;; path.erase(path.rfind('.'))) {
        if (const auto found = scene.origins.find(path); found != scene.origins.end())
            return found->second;
        if (path.find('.') == std::string::npos)
            return scene.file;
    }
}

} // namespace spotlab
