#pragma once

#include <glm/glm.hpp>

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

namespace spotlab {

/// An axis-aligned box, empty until a point is added.
struct Bounds {
    glm::vec3 min{std::numeric_limits<float>::max()};
    glm::vec3 max{std::numeric_limits<float>::lowest()};

    void add(glm::vec3 point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    [[nodiscard]] bool empty() const { return min.x > max.x; }
    [[nodiscard]] glm::vec3 centre() const { return (min + max) / 2.0F; }
    [[nodiscard]] glm::vec3 size() const { return max - min; }
    [[nodiscard]] std::array<glm::vec3, 8> corners(const glm::mat4& transform) const;
};

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    glm::vec2 uv{0}; ///< (0, 0) is the top left of an image
};

/// Three indices into a mesh's vertices, counter-clockwise seen from the front.
using Triangle = std::array<std::uint32_t, 3>;

struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<glm::vec3> colors; ///< none, or one for each vertex
    std::vector<Triangle> triangles;
    Bounds bounds;
};

void fitBounds(Mesh& mesh);

/// Points along the triangle's normal, and is as long as the triangle is large.
glm::dvec3 areaVector(const Mesh& mesh, const Triangle& triangle);

/// Some of a mesh's triangles, by their numbers, with only the vertices that they use.
Mesh submesh(const Mesh& mesh, const std::vector<std::uint32_t>& triangles);

/// The same surface with each triangle cut into `cuts`² similar ones.
Mesh subdivided(const Mesh& mesh, int cuts);

/// Gives every vertex a normal: smooth across gentle edges, and hard across sharp ones.
void makeNormals(Mesh& mesh);

/// As glm::normalize, but the zero vector stays zero.
inline glm::vec3 normalized(glm::vec3 vector) {
    return vector * (1 / std::sqrt(glm::dot(vector, vector) + 1e-36F));
}

inline glm::vec3 transformed(const glm::mat4& transform, glm::vec3 point) {
    return transform * glm::vec4(point, 1);
}

/// Carries normals as `transform` carries points, though not at unit length.
inline glm::mat3 normalMatrix(const glm::mat4& transform) {
    return glm::transpose(glm::inverse(glm::dmat3(glm::mat3(transform))));
}

/// Whether a transform turns counter-clockwise triangles clockwise.
inline bool mirrors(const glm::mat4& transform) {
    return glm::determinant(glm::dmat3(glm::mat3(transform))) < 0;
}

} // namespace spotlab
