#include "format/open.h"

#include "frame/viewpoint.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace spotlab {
namespace {

/// The cutoff that takes in most of the triangles, so that the rim crosses the model.
float cutoffAcross(const std::vector<Part>& parts, glm::vec3 lamp, glm::vec3 axis) {
    std::vector<float> cosines;
    for (const Part& part : parts) {
        const Mesh& mesh = *part.mesh;
        for (std::size_t i = 0; i < mesh.triangles.size(); i += 1 + mesh.triangles.size() / 1000) {
            glm::vec3 middle(0);
            for (const std::uint32_t corner : mesh.triangles[i])
                middle += mesh.vertices[corner].position / 3.0F;
            cosines.push_back(glm::dot(glm::normalize(middle - lamp), glm::normalize(axis)));
        }
    }
    std::sort(cosines.begin(), cosines.end());
    const float cutoff = glm::degrees(std::acos(std::min(cosines[cosines.size() / 6], 1.0F)));
    return std::clamp(std::round(cutoff), parts.front().mesh->triangles.size() < 100 ? 13.0F : 8.0F, 20.0F);
}

/// A dark texture counts only so far: the light is clamped before it, and too much would flatten the shading.
float maxReflectance(const std::vector<Part>& parts) {
    std::map<const Image*, float> means{{nullptr, 1.0F}}; // many parts may share one large texture
    float reflectance = 0.2F;
    for (const Part& part : parts) {
        const auto [mean, isNew] = means.try_emplace(part.texture.get());
        if (isNew)
            mean->second = float(glm::compMax(resized(*part.texture, {1, 1}).at(0, 0))) / 255;
        reflectance =
            std::max(reflectance, glm::compMax(part.material.diffuse) * std::max(mean->second, 0.55F));
    }
    return reflectance;
}

} // namespace

void lightLoneModel(Scene& scene, Assets& assets) {
    const std::vector<ModelPart>& own = assets.modelOf(scene, 0).parts;
    if (std::none_of(own.begin(), own.end(),
                     [](const ModelPart& part) { return part.material.has_value(); })) {
        Object& glazed = scene.objects.front(); // so that there is a highlight to compare
        glazed.ambient = glm::vec3(0.7F);
        glazed.specular = glm::vec3(0.4F);
        glazed.shininess = 48;
    }
    const std::vector<Part> parts = partsOf(scene, assets, 0);
    const float strength = std::max(0.8F / maxReflectance(parts), 1.0F);

    const Bounds bounds = boundsOf(parts);
    const Pose pose = poseOf(scene.camera, bounds, 1);
    const glm::mat3 worldFromEye =
        glm::inverse(lookAlong(pose.position, pose.target - pose.position, pose.up));
    const float radius =
        std::max(glm::length(bounds.size()) / 2, 1e-4F * glm::length(bounds.centre()) + 1e-12F);
    Light spot;
    spot.position = glm::vec4(bounds.centre() + worldFromEye * glm::vec3(-1, 1.3F, 2.5F) * radius, 1);
    spot.target = bounds.centre();
    spot.cutoff = cutoffAcross(parts, spot.position, axisOf(spot));
    spot.specular = {0.95F, 0.87F, 0.72F};
    spot.diffuse = strength * spot.specular;

    Light fill;
    fill.name = "Fill light";
    fill.attach = Attach::camera;
    fill.position = {0.6F, 0.2F, 1, 0};
    fill.diffuse = strength * glm::vec3(0.22F, 0.25F, 0.33F);
    fill.specular = glm::vec3(0);

    scene.lights = {spot, fill};
    scene.lighting.ambient = glm::vec3(0.1F);
    scene.lighting.localViewer = true;
    scene.lighting.twoSide = true;
    scene.background = glm::vec3(12, 14, 22) / 255.0F;
}

} // namespace spotlab
