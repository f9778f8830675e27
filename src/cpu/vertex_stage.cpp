#include "cpu/vertex_stage.h"

#include "base/parallel.h"
#include "cpu/simd/kernels.h"

#include <algorithm>

namespace spotlab::cpu {
namespace {

/// Replaces each position and normal with the colours that the equation gives there.
void lightVertices(std::vector<Varyings>& vertices, const Frame& frame, const Part& part,
                   const Kernels& kernels) {
    constexpr std::size_t perTask = 32 * batchSize;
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
                    points.vertexColor.set(i, part.mesh->colors[start + i]);
            }
            kernels.shadePoints(points, frame, part, Shading::vertex, none);
            for (std::size_t i = 0; i < points.count; ++i)
                vertices[start + i] = {points.color[i], points.separate[i]};
        }
    });
}

} // namespace

PartVaryings runVertexStage(const Frame& frame, const Part& part, Shading shading, const Kernels& kernels) {
    const glm::mat4 eyeFromMesh = frame.view.eyeFromWorld * part.worldFromMesh;
    const glm::mat3 normalTransform = normalMatrix(eyeFromMesh);
    PartVaryings varyings;
    varyings.front.reserve(part.mesh->vertices.size());
    for (const Vertex& vertex : part.mesh->vertices)
        varyings.front.push_back(
            {transformed(eyeFromMesh, vertex.position), normalized(normalTransform * vertex.normal)});
    if (frame.lighting.twoSide) {
        varyings.back = varyings.front;
        for (Varyings& vertex : varyings.back)
            vertex.second = -vertex.second;
    }
    if (shading == Shading::vertex) {
        lightVertices(varyings.front, frame, part, kernels);
        lightVertices(varyings.back, frame, part, kernels);
    }
    return varyings;
}

TriangleVaryings triangleVaryings(const Frame& frame, const ScreenTriangle& seen,
                                  const PartVaryings& varyings, Shading shading) {
    const Part& part = frame.parts[seen.part];
    const Triangle& triangle = part.mesh->triangles[seen.triangle];
    const std::vector<Varyings>& side =
        seen.backFacing && frame.lighting.twoSide ? varyings.back : varyings.front;
    const bool flat = shading == Shading::vertex && frame.lighting.shadeModel == ShadeModel::flat;
    TriangleVaryings values{};
    for (int corner = 0; corner < 3; ++corner) {
        const std::uint32_t vertex = triangle[std::size_t(corner)];
        const Varyings& own = side[flat ? triangle[2] : vertex];
        values.first[corner] = own.first;
        values.second[corner] = own.second;
        if (part.vertexColors)
            values.vertexColor[corner] = part.mesh->colors[vertex];
        if (part.texture)
            values.uv[corner] = part.mesh->vertices[vertex].uv * part.textureRepeat;
    }
    return values;
}

} // namespace spotlab::cpu
