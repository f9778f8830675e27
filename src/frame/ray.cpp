#include "frame/parts.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab {
namespace {

struct Ray {
    glm::dvec3 origin;
    glm::dvec3 direction;
};

bool mayHit(const Ray& ray, const Bounds& box, double limit) {
    const glm::dvec3 slack(1e-5 * double(glm::length(box.size())));
    const glm::dvec3 direction =
        glm::mix(ray.direction, glm::dvec3(1e-30), glm::equal(ray.direction, glm::dvec3(0)));
    const glm::dvec3 a = (glm::dvec3(box.min) - slack - ray.origin) / direction;
    const glm::dvec3 b = (glm::dvec3(box.max) + slack - ray.origin) / direction;
    return std::max(glm::compMax(glm::min(a, b)), 0.0) <= std::min(glm::compMin(glm::max(a, b)), limit);
}

/// Negative if the ray misses.
double distanceTo(const Ray& ray, const Mesh& mesh, const Triangle& triangle) {
    const auto corner = [&](std::size_t i) {
        return glm::dvec3(mesh.vertices[triangle[i]].position) - ray.origin;
    };
    const glm::dvec3 a = corner(0);
    const glm::dvec3 b = corner(1);
    const glm::dvec3 c = corner(2);
    // The ray's line is inside if it passes all three edges on the same side.
    const glm::dvec3 sides(glm::dot(ray.direction, glm::cross(b, c)),
                           glm::dot(ray.direction, glm::cross(c, a)),
                           glm::dot(ray.direction, glm::cross(a, b)));
    const double sum = glm::compAdd(sides);
    const bool inside = sum != 0 && (glm::compMin(sides) >= 0 || glm::compMax(sides) <= 0);
    return inside ? glm::dot(a, glm::cross(b, c)) / sum : -1;
}

} // namespace

std::optional<float> castRay(const std::vector<Part>& parts, glm::vec3 origin, glm::vec3 direction,
                             float limit) {
    std::optional<float> nearest;
    for (const Part& part : parts) {
        const glm::dmat4 meshFromWorld = glm::inverse(glm::dmat4(part.worldFromMesh));
        const Ray ray{meshFromWorld * glm::dvec4(origin, 1), meshFromWorld * glm::dvec4(direction, 0)};
        if (!mayHit(ray, part.mesh->bounds, nearest.value_or(limit)))
            continue;
        for (const Triangle& triangle : part.mesh->triangles) {
            const auto distance = static_cast<float>(distanceTo(ray, *part.mesh, triangle));
            if (distance >= 0 && distance <= nearest.value_or(limit))
                nearest = distance;
        }
    }
    return nearest;
}

} // namespace spotlab
