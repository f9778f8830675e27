#include "frame/parts.h"

#include "geometry/shapes.h"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

/// Capped far past what the triangle limit allows, so that no product overflows.
int builtDetail(const Object& object, float refine) {
    const double min = object.shape ? minDetail(*object.shape) : 1;
    // The product is rounded to a float first: 5 × 0.7 is meant as 3.5, and rounds up.
    return static_cast<int>(std::clamp(double(std::round(float(detailOf(object)) * refine)), min, 1e8));
}

Part placed(const Object& object, double seconds) {
    const auto spun = static_cast<float>(std::fmod(double(object.spin) * seconds, 360));
    const glm::mat4 moved = glm::translate(glm::mat4(1), object.position);
    const glm::mat4 shaped = glm::scale(rotationBy(object.rotation), object.scale);
    Part part;
    part.restingWorldFromMesh = moved * shaped;
    part.worldFromMesh = spun == 0 ? part.restingWorldFromMesh : moved * rotationBy({0, spun, 0}) * shaped;
    part.material = materialOf(object);
    part.textureRepeat = object.textureRepeat;
    return part;
}

double trianglesOf(const Scene& scene, std::size_t index, Assets& assets) {
    const Object& object = scene.objects[index];
    const int detail = builtDetail(object, scene.refine);
    return object.shape ? triangleCount(*object.shape, detail)
                        : double(assets.modelOf(scene, index).triangles) * detail * detail;
}

} // namespace

glm::mat4 rotationBy(glm::vec3 degrees) {
    glm::dmat4 rotation(1);
    for (int axis = 2; axis >= 0; --axis) {
        if (degrees[axis] != 0)
            rotation = glm::rotate(rotation, glm::radians(double(degrees[axis])), glm::dmat3(1)[axis]);
    }
    return rotation;
}

double plannedTriangles(const Scene& scene, Assets& assets) {
    double total = 0;
    for (std::size_t i = 0; i < scene.objects.size(); ++i)
        total += trianglesOf(scene, i, assets);
    return total;
}

bool withinTriangleLimit(const Scene& scene, Assets& assets) {
    return plannedTriangles(scene, assets) <= double(maxTriangles);
}

void requireTriangleLimit(const Scene& scene, Assets& assets) {
    double total = 0;
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        total += trianglesOf(scene, i, assets);
        if (total > double(maxTriangles))
            throw InputError(originOf(scene, fmt::format("object.{}.detail", i)),
                             fmt::format("with this object at detail {} and refine {}, the scene is over {}; "
                                         "lower one of them",
                                         detailOf(scene.objects[i]), scene.refine, triangleLimit));
    }
}

std::vector<Part> partsOf(const Scene& scene, Assets& assets, double seconds) {
    requireTriangleLimit(scene, assets);
    std::vector<Part> parts;
    parts.reserve(scene.objects.size());
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        const Object& object = scene.objects[i];
        const int detail = builtDetail(object, scene.refine);
        Part whole = placed(object, seconds);
        whole.object = i;
        whole.texture = assets.textureOf(scene, i);
        if (object.shape) {
            whole.mesh = assets.shape(*object.shape, detail);
            parts.push_back(std::move(whole));
            continue;
        }
        for (const ModelPart& own : assets.modelOf(scene, i).parts) {
            Part& part = parts.emplace_back(whole);
            part.mesh = assets.subdivision(own.mesh, detail);
            part.material = materialOf(object, own.material.value_or(Material()));
            part.vertexColors = !own.mesh->colors.empty() && !object.diffuse;
            part.texture = whole.texture ? whole.texture : own.texture;
        }
    }
    return parts;
}

Bounds boundsOf(const std::vector<Part>& parts) {
    Bounds bounds;
    for (const Part& part : parts) {
        for (const glm::vec3 corner : part.mesh->bounds.corners(part.restingWorldFromMesh))
            bounds.add(corner);
    }
    return bounds.empty() ? Bounds{glm::vec3(-0.5F), glm::vec3(0.5F)} : bounds;
}

} // namespace spotlab
