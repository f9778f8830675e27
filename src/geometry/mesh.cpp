#include "geometry/mesh.h"
#include "geometry/vertex_welder.h"

namespace spotlab {
namespace {

/// Adds the vertex of `triangle` whose barycentric weights are `steps` out of their sum.
void addInterpolated(Mesh& to, const Mesh& from, const Triangle& triangle, glm::ivec3 steps) {
    // In double precision, so that two triangles agree on the points of the edge between them.
    const glm::dvec3 weights = glm::dvec3(steps) / double(steps.x + steps.y + steps.z);
    glm::dvec3 position(0);
    Vertex interpolated;
    glm::vec3 color(0);
    for (std::size_t corner = 0; corner < 3; ++corner) {
        const Vertex& vertex = from.vertices[triangle[corner]];
        const double weight = weights[int(corner)];
        position += weight * glm::dvec3(vertex.position);
        interpolated.normal += float(weight) * vertex.normal;
        interpolated.uv += float(weight) * vertex.uv;
        if (!from.colors.empty())
            color += float(weight) * from.colors[triangle[corner]];
    }
    interpolated.position = position;
    interpolated.normal = glm::length(interpolated.normal) > 1e-6F ? glm::normalize(interpolated.normal)
                                                                   : from.vertices[triangle[0]].normal;
    to.vertices.push_back(interpolated);
    if (!from.colors.empty())
        to.colors.push_back(color);
}

} // namespace

std::array<glm::vec3, 8> Bounds::corners(const glm::mat4& transform) const {
    std::array<glm::vec3, 8> points{};
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = transformed(transform, glm::mix(min, max, glm::bvec3(i & 1U, i & 2U, i & 4U)));
    return points;
}

void fitBounds(Mesh& mesh) {
    mesh.bounds = {};
    for (const Vertex& vertex : mesh.vertices)
        mesh.bounds.add(vertex.position);
}

glm::dvec3 areaVector(const Mesh& mesh, const Triangle& triangle) {
    const auto corner = [&](std::size_t i) { return glm::dvec3(mesh.vertices[triangle[i]].position); };
    return glm::cross(corner(1) - corner(0), corner(2) - corner(0)) / 2.0;
}

Mesh submesh(const Mesh& mesh, const std::vector<std::uint32_t>& triangles) {
    Mesh part;
    VertexWelder<std::uint32_t> used;
    for (const std::uint32_t number : triangles) {
        const auto& [a, b, c] = mesh.triangles[number];
        part.triangles.push_back({used.indexOf(a), used.indexOf(b), used.indexOf(c)});
    }
    for (const std::uint32_t index : used.items()) {
        part.vertices.push_back(mesh.vertices[index]);
        if (!mesh.colors.empty())
            part.colors.push_back(mesh.colors[index]);
    }
    fitBounds(part);
    return part;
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
                addInterpolated(fine, mesh, triangle, {cuts - row, row - column, column});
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
