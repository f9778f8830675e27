#include "format/model_scene.h"

#include "frame/viewpoint.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace spotlab {
namespace {

/// The cutoff that takes in most of what the lamp sees of the model, so that the rim crosses it.
float cutoffAcross(const std::vector<Part>& parts, glm::vec3 lamp, glm::vec3 axis) {
    std::vector<std::pair<float, float>> samples; // degrees off the axis, and the area seen from the lamp
    float whole = 0;
    for (const Part& part : parts) {
        const Mesh& mesh = *part.mesh;
        const std::size_t stride = 1 + mesh.triangles.size() / 1000;
        for (std::size_t i = 0; i < mesh.triangles.size(); i += stride) {
            glm::mat3 rays; // to the corners
            for (int corner = 0; corner < 3; ++corner) {
                const Vertex& vertex = mesh.vertices[mesh.triangles[i][std::size_t(corner)]];
                rays[corner] = glm::normalize(transformed(part.worldFromMesh, vertex.position) - lamp);
            }
            const float area =
                float(stride) * std::abs(glm::dot(rays[0], glm::cross(rays[1] - rays[0], rays[2] - rays[0])));
            for (const glm::vec3 weights : {glm::vec3(4, 1, 1), {1, 4, 1}, {1, 1, 4}}) {
                const float cosine = glm::dot(glm::normalize(rays * weights), glm::normalize(axis));
                samples.emplace_back(glm::degrees(std::acos(std::min(cosine, 1.0F))), area);
                whole += area;
            }
        }
    }
    std::sort(samples.begin(), samples.end());
    auto sample = samples.begin();
    for (float inside = 0; sample + 1 < samples.end() && inside < 0.72F * whole; ++sample)
        inside += sample->second;
    return std::clamp(std::round(sample->first), 8.0F, 20.0F);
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

std::vector<Part> partsOfModel(const Scene& scene, Assets& assets) {
    Scene alone = scene;
    alone.objects.resize(1);
    alone.objects.front().detail = 1;
    alone.refine = 1;
    alone.timeOffset = 0;
    return partsOf(alone, assets, 0);
}

/// Of the vertices themselves, so that a turned model touches its floor.
Bounds tightBounds(const std::vector<Part>& parts) {
    Bounds bounds;
    for (const Part& part : parts) {
        if (glm::mat3(part.worldFromMesh) == glm::mat3(1)) {
            for (const glm::vec3 corner : part.mesh->bounds.corners(part.worldFromMesh))
                bounds.add(corner);
            continue;
        }
        for (const Vertex& vertex : part.mesh->vertices)
            bounds.add(transformed(part.worldFromMesh, vertex.position));
    }
    return bounds;
}

/// Places the camera, the floor and the spotlight, as far as the scene still has them.
void stage(Scene& scene, const std::vector<Part>& parts) {
    const Bounds bounds = tightBounds(parts);
    const glm::vec3 centre = bounds.centre();
    const float radius = std::max(glm::length(bounds.size()) / 2, 1e-4F * glm::length(centre) + 1e-8F);

    Bounds framed = bounds; // with some of the floor
    framed.add(centre + 0.62F * bounds.size());
    framed.add(centre - 0.62F * bounds.size());
    Camera& camera = scene.camera;
    camera.position = camera.target = std::nullopt;
    camera.up = {0, 1, 0};
    const Pose pose = poseOf(camera, framed, std::max(camera.minAspect, 1.0F));
    camera.position = pose.position;
    camera.target = pose.target;

    if (scene.objects.size() > 1) {
        Object& floor = scene.objects[1];
        floor.position = {centre.x, bounds.min.y - 0.004F * radius, centre.z};
        floor.scale = glm::vec3(7 * radius);
    }
    if (!scene.lights.empty()) {
        const glm::mat3 worldFromEye =
            glm::inverse(lookAlong(pose.position, pose.target - pose.position, pose.up));
        Light& spot = scene.lights.front();
        spot.position = glm::vec4(centre + worldFromEye * glm::vec3(-1, 1.5F, 2.3F) * radius, 1);
        // Off the middle, so that the beam spills onto the floor.
        spot.target = centre + worldFromEye * glm::vec3(0.15F, -0.2F, 0) * radius;
        spot.cutoff = cutoffAcross(parts, spot.position, axisOf(spot));
        spot.innerCutoff = std::min(spot.innerCutoff, spot.cutoff);
    }
}

} // namespace

void dressLoneModel(Scene& scene, Assets& assets) {
    const std::vector<ModelPart>& own = assets.modelOf(scene, 0).parts;
    if (std::none_of(own.begin(), own.end(),
                     [](const ModelPart& part) { return part.material.has_value(); })) {
        Object& glazed = scene.objects.front(); // so that there is a highlight to compare
        glazed.ambient = glm::vec3(0.7F);
        glazed.specular = glm::vec3(0.4F);
        glazed.shininess = 48;
    }
    const std::vector<Part> parts = partsOfModel(scene, assets);
    const float strength = std::max(0.8F / maxReflectance(parts), 1.0F);

    Object& floor = scene.objects.emplace_back();
    floor.name = "Floor";
    floor.shape = Shape::plane;
    floor.detail = 10;
    floor.ambient = {0.5F, 0.55F, 0.75F};
    floor.diffuse = glm::vec3(0.55F / strength);
    if (!withinTriangleLimit(scene, assets))
        scene.objects.pop_back();

    Light spot;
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
    scene.camera.minAspect = 1;
    stage(scene, parts);
}

bool isLoneModel(const Scene& scene) {
    return !scene.objects.empty() && isModelFile(scene.file);
}

bool followLoneModel(Scene& scene, const Scene& before, Assets& assets) {
    if (!isLoneModel(scene) || !isLoneModel(before))
        return false;
    const auto placeOf = [](const Scene& of) {
        const Object& model = of.objects.front();
        return std::tie(model.model, model.shape, model.scale, model.rotation, model.position);
    };
    if (placeOf(scene) == placeOf(before))
        return false;
    stage(scene, partsOfModel(scene, assets));
    return true;
}

} // namespace spotlab
