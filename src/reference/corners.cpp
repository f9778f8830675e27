#include "reference/corners.h"

#include "base/parallel.h"
#include "reference/equation.h"

#include <algorithm>

namespace spotlab::reference {
namespace {

/// Replaces each position and normal with the colours that the equation gives there.
void lightVertices(std::vector<Carried>& vertices, const Shot& shot, const Part& part) {
    constexpr std::size_t perTask = 64 * batchSize;
    parallelFor((vertices.size() + perTask - 1) / perTask, [&](std::size_t task) {
        const ShadowMaps none;
        Points points;
        const std::size_t end = std::min(vertices.size(), (task + 1) * perTask);
        for (std::size_t start = task * perTask; start < end; start += batchSize) {
            points.count = std::min(batchSize, end - start);
            for (std::size_t i = 0; i < points.count; ++i) {
                points.position.set(i, vertices[start + i].first);
                points.normal.set(i, vertices[start + i].second);
                if (part.vertexColors)
                    points.tint.set(i, part.mesh->colors[start + i]);
            }
            light(points, shot, part, Shading::vertex, none);
            for (std::size_t i = 0; i < points.count; ++i)
                vertices[start + i] = {points.color[i], points.separate[i]};
        }
    });
}

} // namespace

CarriedByPart runVertexStage(const Shot& shot, const Part& part, Shading shading) {
    const glm::mat4 eyeFromMesh = shot.view.eyeFromWorld * part.worldFromMesh;
    const glm::mat3 turnNormal = normalMatrix(eyeFromMesh);
    CarriedByPart carried;
    carried.front.reserve(part.mesh->vertices.size());
    for (const Vertex& vertex : part.mesh->vertices)
        carried.front.push_back(
            {transformed(eyeFromMesh, vertex.position), unit(turnNormal * vertex.normal)});
    if (shot.lighting.twoSide) {
        carried.back = carried.front;
        for (Carried& vertex : carried.back)
            vertex.second = -vertex.second;
    }
    if (shading == Shading::vertex) {
        lightVertices(carried.front, shot, part);
        lightVertices(carried.back, shot, part);
    }
    return carried;
}

CornerValues cornerValues(const Shot& shot, const Facet& facet, const CarriedByPart& carried,
                          Shading shading) {
    const Part& part = shot.parts[facet.part];
    const Triangle& triangle = part.mesh->triangles[facet.triangle];
    const std::vector<Carried>& side =
        facet.facesAway && shot.lighting.twoSide ? carried.back : carried.front;
    const bool flat = shading == Shading::vertex && shot.lighting.shadeModel == ShadeModel::flat;
    CornerValues values{};
    for (int corner = 0; corner < 3; ++corner) {
        const std::uint32_t vertex = triangle[std::size_t(corner)];
        const Carried& own = side[flat ? triangle[2] : vertex];
        values.first[corner] = own.first;
        values.second[corner] = own.second;
        if (part.vertexColors)
            values.tint[corner] = part.mesh->colors[vertex];
        if (part.texture)
            values.uv[corner] = part.mesh->vertices[vertex].uv * part.textureRepeat;
    }
    return values;
}

} // namespace spotlab::reference
