
#include "scene/keys.h"

#include <fmt/format.h>
#include <glm/gtx/component_wise.hpp>

#include <cmath>

namespace spotlab {

void requireConsistent(const Scene& scene, const std::string& blame) {
    const auto refuse = [&](const std::string& path, const std::string& cause) {
        throw InputError(blame.empty() ? originOf(scene, path) : blame, cause);
    };
    const Camera& camera = scene.camera;
    if (camera.position && camera.target && glm::distance(*camera.position, *camera.target) < 1e-15F)
        refuse("camera.target",
               "the camera's target is its own position, so it looks nowhere; move one of them");
    if (camera.nearPlane && camera.farPlane && *camera.nearPlane >= *camera.farPlane)
        refuse("camera.far",
               fmt::format("far ({}) must be greater than near ({})", *camera.farPlane, *camera.nearPlane));
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        const Light& light = scene.lights[i];
        if (glm::length(axisOf(light)) < 1e-15F)
            refuse(pathOf(Table::light, i) + ".target",
                   "the light's target is its own position, so its direction is zero; move one of them");
        if (light.innerCutoff > light.cutoff)
            refuse(pathOf(Table::light, i) + ".inner_cutoff",
                   fmt::format("inner_cutoff ({}) must be at most cutoff ({})", light.innerCutoff,
                               light.cutoff));
    }
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        if (!scene.objects[i].shape && scene.objects[i].model.empty())
            refuse(pathOf(Table::object, i),
                   "this object needs a shape, as shape = \"sphere\", or a model file");
    }
}

Warnings warningsAbout(const Scene& scene) {
    Warnings warnings;
    const auto warning = [&](const std::string& path, const std::string& cause) {
        warnings.push_back(fmt::format("{}: warning: {}", originOf(scene, path), cause));
    };
    const auto checkColor = [&](const std::string& path, glm::vec3 color) {
        if (glm::compMax(color) > 16)
            warning(path, fmt::format("a colour of {} is very bright; colours run from 0 to 1, not 0 to 255",
                                      glm::compMax(color)));
    };
    checkColor("lighting.ambient", scene.lighting.ambient);
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        const Light& light = scene.lights[i];
        const std::string table = pathOf(Table::light, i);
        if (light.cutoff < 1)
            warning(table + ".cutoff",
                    fmt::format("cutoff is in degrees, and {} makes a needle of a cone. If "
                                "that is a cosine, write {:.3g}; if radians, {:.3g}",
                                light.cutoff, glm::degrees(std::acos(light.cutoff)),
                                glm::degrees(light.cutoff)));
        checkColor(table + ".ambient", light.ambient);
        checkColor(table + ".diffuse", light.diffuse);
        checkColor(table + ".specular", light.specular);
    }
    if (scene.objects.empty())
        warnings.push_back(scene.file + ":1: warning: there is no [[object]], so there is nothing to see");
    return warnings;
}

} // namespace spotlab
