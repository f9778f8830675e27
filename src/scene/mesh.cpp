#include "scene/mesh.h"

namespace spotlab {
namespace {

/// Adds the vertex of `triangle` whose barycentric weights are `shares` out of their sum.
void addBlend(Mesh& to, const Mesh& from, const Triangle& triangle, glm::ivec3 shares) {
    // In double precision, so that two triangles agree on the points of the edge between them.
    const glm::dvec3 weights = glm::dvec3(shares) / double(shares.x + shares.y + shares.z);
    glm::dvec3 position(0);
    Vertex blend;
    glm::vec3 color(0);
    for (std::size_t corner = 0; corner < 3; ++corner) {
        const Vertex& vertex = from.vertices[triangle[corner]];
        const double weight = weights[int(corner)];
        position += weight * glm::dvec3(vertex.position);
        blend.normal += float(weight) * vertex.normal;
        blend.uv += float(weight) * vertex.uv;
        if (!from.colors.empty())
            color += float(weight) * from.colors[triangle[corner]];
    }
    blend.position = position;
    blend.normal =
        glm::length(blend.normal) > 1e-6F ? glm::normalize(blend.normal) : from.vertices[triangle[0]].normal;
    to.vertices.push_back(blend);
    if (!from.colors.empty())
        to.colors.push_back(color);
}

} // namespace

std::array<glm::vec3, 8> Bounds::corners(const glm::mat4& transform) const {
    std::array<glm::vec3, 8> points{};
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = transformed(transform, glm::mix(least, most, glm::bvec3(i & 1U, i & 2U, i & 4U)));
    return points;
}

void fitBounds(Mesh& mesh) {
    mesh.bounds = {};
    for (const Vertex& vertex : mesh.vertices)
        mesh.bounds.add(vertex.position);
}

Mesh subdivided(const Mesh& mesh, int cuts) {
    const auto side = static_cast<std::size_t>(cuts);
    Mesh fine;
    fine.bounds = mesh.bounds;
    fine.vertices.reserve(mesh.triangles.size() * (side + 1) * (side + 2) / 2);
    fine.triangles.reserve(mesh.triangles.size() * side * side);
    for (const Triangle& triangle : mesh.triangles) {
        // Row 0 is the first corner, and each row below it has one vertex more.
        for (int row = 0; row <= cuts; ++row) {
            for (int column = 0; column <= row; ++column) {
                const auto here = static_cast<std::uint32_t>(fine.vertices.size());
                const auto above = here - static_cast<std::uint32_t>(row) - 1;
                addBlend(fine, mesh, triangle, {cuts - row, row - column, column});
                if (column > 0)
                    fine.triangles.push_back({above, here - 1, here});
                if (column > 0 && column < row)
                    fine.triangles.push_back({above, here, above + 1});
            }
        }
    }
    return fine;
}

} // namespace spotlab
