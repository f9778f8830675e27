#include "grader/trials/surfaces.h"

#include "frame/parts.h"
#include "grader/shader/canvas.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <optional>

namespace spotlab::grader {
namespace {

constexpr int sampleStride = 3; // pixels

float cross(glm::vec2 a, glm::vec2 b) {
    return a.x * b.y - a.y * b.x;
}

/// The surfaces are convex, so a triangle that faces the eye is seen.
std::vector<std::optional<Sample>> rasterise(const Mesh& mesh, const glm::mat4& clipFromEye) {
    std::vector<std::optional<Sample>> shown(std::size_t(canvasSide) * canvasSide);
    for (const Triangle& triangle : mesh.triangles) {
        glm::mat3 positions;
        glm::mat3 normals;
        glm::mat3x2 screen;
        glm::vec3 inverseDepths;
        for (int i = 0; i < 3; ++i) {
            const Vertex& vertex = mesh.vertices[triangle[std::size_t(i)]];
            const glm::vec4 clip = clipFromEye * glm::vec4(vertex.position, 1);
            positions[i] = vertex.position;
            normals[i] = vertex.normal;
            screen[i] = (glm::vec2(clip.x, -clip.y) / clip.w + 1.0F) * (canvasSide / 2.0F);
            inverseDepths[i] = 1 / clip.w;
        }
        const glm::ivec2 min = glm::max(glm::min(glm::min(screen[0], screen[1]), screen[2]), 0.0F);
        const glm::ivec2 max =
            glm::min(glm::max(glm::max(screen[0], screen[1]), screen[2]), canvasSide - 1.0F);
        for (int y = min.y; y <= max.y; ++y) {
            for (int x = min.x; x <= max.x; ++x) {
                const glm::vec2 at = glm::vec2(x, y) + 0.5F;
                const glm::vec3 areas(cross(screen[2] - at, screen[1] - at),
                                      cross(screen[0] - at, screen[2] - at),
                                      cross(screen[1] - at, screen[0] - at));
                if (glm::any(glm::lessThan(areas, glm::vec3(0))) || areas == glm::vec3(0))
                    continue;
                const glm::vec3 weights = areas * inverseDepths / glm::dot(areas, inverseDepths);
                shown[std::size_t(y) * canvasSide + std::size_t(x)] =
                    Sample{{x, y}, triangle, weights, positions * weights, normals * weights};
            }
        }
    }
    return shown;
}

std::vector<Sample> samplesOf(const Mesh& mesh, const glm::mat4& clipFromEye) {
    const std::vector<std::optional<Sample>> shown = rasterise(mesh, clipFromEye);
    std::vector<Sample> samples;
    for (std::size_t y = 1; y + 1 < canvasSide; y += sampleStride) {
        for (std::size_t x = 1; x + 1 < canvasSide; x += sampleStride) {
            bool inside = true;
            for (std::size_t i = 0; i < 9; ++i)
                inside = inside && shown[(y + i / 3 - 1) * canvasSide + x + i % 3 - 1];
            if (inside)
                samples.push_back(*shown[y * canvasSide + x]);
        }
    }
    const auto scattered = [](const Sample& sample) {
        const auto index = std::uint32_t(sample.pixel.y * canvasSide + sample.pixel.x);
        return (index * index + index * 40503U) * 2654435761U;
    };
    std::sort(samples.begin(), samples.end(),
              [&](const Sample& a, const Sample& b) { return scattered(a) < scattered(b); });
    return samples;
}

/// The picture is `width` wide at the centre.
SurfacePointer surfaceOf(Shape shape, int detail, float size, const glm::mat4& turn, float width) {
    Surface surface{buildShape(shape, detail),
                    glm::perspective(2 * std::atan(width / 2 / -centre.z), 1.0F, 2.0F, 8.0F),
                    {}};
    for (Vertex& vertex : surface.mesh.vertices) {
        vertex.position = centre + size * transformed(turn, vertex.position);
        vertex.normal = glm::normalize(transformed(turn, vertex.normal));
    }
    surface.samples = samplesOf(surface.mesh, surface.clipFromEye);
    return std::make_shared<const Surface>(std::move(surface));
}

} // namespace

const Surfaces& surfaces() {
    static const Surfaces all = [] {
        const glm::mat4 tilt = rotationBy({74, 13, 5});
        const glm::mat4 roll = rotationBy({21, 7, 12});
        const glm::mat4 facingPatchNormal = rotationBy({90, glm::degrees(std::acos(patchNormal.z)), 0});
        return Surfaces{surfaceOf(Shape::sphere, 20, 0.01F, roll, 0.0104F),
                        surfaceOf(Shape::sphere, 4, 0.01F, roll, 0.0104F),
                        surfaceOf(Shape::plane, 1, 0.004F, facingPatchNormal, 0.02F),
                        surfaceOf(Shape::plane, 28, 2.8F, tilt, 3.1F),
                        surfaceOf(Shape::plane, 1, 2.8F, tilt, 3.1F),
                        surfaceOf(Shape::sphere, 28, 2, roll, 2.2F)};
    }();
    return all;
}

} // namespace spotlab::grader
