#include "cpu/raster.h"

#include "base/parallel.h"
#include "cpu/simd/scan.h"

#include <algorithm>
#include <cmath>

namespace spotlab::cpu {
namespace {

using SPOTLAB_ISA::fillTriangle;
using SPOTLAB_ISA::nearestInteger;

constexpr int bandRows = Band::maxRows;

using Corners = std::array<glm::vec3, 3>;

Corners cornersOf(const std::vector<glm::vec3>& projected, const Triangle& triangle) {
    return {projected[triangle[0]], projected[triangle[1]], projected[triangle[2]]};
}

/// Whether any corner is nearer than the near plane.
bool crossesNearPlane(const Corners& corners, const Viewpoint& view) {
    return std::min({corners[0].z, corners[1].z, corners[2].z}) < view.nearPlane;
}

/// The first pixel whose centre is past `at`, kept from 0 to `end`.
int firstPixelFrom(double at, int end) {
    return int(std::clamp<std::int64_t>(nearestInteger(at), 0, end));
}

/// Some whole pixels, from `first` up to but not including `end`.
struct Extent {
    glm::ivec2 first;
    glm::ivec2 end;
};

Extent extentOf(glm::vec2 point, glm::ivec2 size) {
    constexpr double slack = 0.01; // for rounding: the edge tests decide
    return {{firstPixelFrom(point.x - slack, size.x), firstPixelFrom(point.y - slack, size.y)},
            {firstPixelFrom(point.x + slack, size.x), firstPixelFrom(point.y + slack, size.y)}};
}

Extent joined(Extent a, Extent b) {
    return {glm::min(a.first, b.first), glm::max(a.end, b.end)};
}

/// The pixels that the part of a triangle beyond the near plane may cover.
Extent clippedExtentOf(const Corners& corners, const Viewpoint& view) {
    Extent extent{view.size, {0, 0}};
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::dvec3 a = corners[i];
        const glm::dvec3 b = corners[i == 2 ? 0 : i + 1];
        const double nearPlane = view.nearPlane;
        if (a.z >= nearPlane)
            extent = joined(extent, extentOf(a / a.z, view.size));
        if ((a.z >= nearPlane) != (b.z >= nearPlane))
            extent = joined(extent,
                            extentOf(glm::mix(a, b, (nearPlane - a.z) / (b.z - a.z)) / nearPlane, view.size));
    }
    return extent;
}

} // namespace

Raster::Raster(const std::vector<Part>& parts, const Viewpoint& view)
    : parts_(parts), view_(view), corners_(parts.size()), mirrored_(parts.size()),
      bins_(std::size_t((view.size.y + bandRows - 1) / bandRows)) {
    for (std::uint32_t part = 0; part < parts.size(); ++part) {
        if (intersectsFrustum(view, parts[part]))
            sortIntoBands(part);
    }
}

void Raster::sortIntoBands(std::uint32_t part) {
    const Mesh& mesh = *parts_[part].mesh;
    const glm::mat4 pixelFromMesh = pixelFromEye(view_) * view_.eyeFromWorld * parts_[part].worldFromMesh;
    mirrored_[part] = mirrors(parts_[part].worldFromMesh);
    std::vector<glm::vec3>& projected = corners_[part];
    projected.resize(mesh.vertices.size());
    std::vector<Extent> extents(mesh.vertices.size());
    bool clipped = false;
    for (std::size_t i = 0; i < projected.size(); ++i) {
        const glm::vec4 point = pixelFromMesh * glm::vec4(mesh.vertices[i].position, 1);
        projected[i] = {point.x, point.y, point.w};
        extents[i] = extentOf(glm::vec2(point) / point.w, view_.size);
        clipped = clipped || point.w < view_.nearPlane;
    }
    for (std::uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const Triangle& at = mesh.triangles[triangle];
        const Extent extent = clipped && crossesNearPlane(cornersOf(projected, at), view_)
                                  ? clippedExtentOf(cornersOf(projected, at), view_)
                                  : joined(extents[at[0]], joined(extents[at[1]], extents[at[2]]));
        if (extent.first.x >= extent.end.x || extent.first.y >= extent.end.y)
            continue;
        const Entry entry{part, triangle, std::uint16_t(extent.first.y), std::uint16_t(extent.end.y)};
        for (int bin = entry.firstRow / bandRows; bin * bandRows < entry.endRow; ++bin)
            bins_[std::size_t(bin)].push_back(entry);
    }
}

Band Raster::band(std::size_t index) const {
    const int top = int(index) * bandRows;
    Band band;
    band.area = {{0, top}, {view_.size.x, std::min(bandRows, view_.size.y - top)}};
    band.stride = ((std::size_t(view_.size.x) - 1) / Band::padding + 2) * Band::padding;
    band.triangles.reserve(std::min(bins_[index].size(), band.stride));
    // Constructed, since libc++'s assign() writes one value at a time.
    band.triangleIds = std::vector<std::int32_t>(band.stride * std::size_t(band.area.size.y), Band::nothing);
    band.inverseDepth = std::vector<float>(band.triangleIds.size(), 1 / view_.farPlane);

    for (const Entry& entry : bins_[index]) {
        const Part& part = parts_[entry.part];
        const Corners corners = cornersOf(corners_[entry.part], part.mesh->triangles[entry.triangle]);
        const glm::dvec3 a(corners[0]);
        const glm::dvec3 b(corners[1]);
        const glm::dvec3 c(corners[2]);
        const double volume = glm::dot(a, glm::cross(b, c)); // negative if counter-clockwise, as y runs down
        if (volume == 0 || !std::isfinite(volume))
            continue;
        const double inward = volume < 0 ? -1 : 1;
        // Each, dotted with (x, y, 1), is positive on the inner side of one edge.
        const std::array edges{inward * glm::cross(b, c), inward * glm::cross(c, a),
                               inward * glm::cross(a, b)};
        const double scale = inward / volume;
        const glm::dvec3 inverseDepthPlane = (edges[0] + edges[1] + edges[2]) * scale;

        const int firstRow = std::max<int>(entry.firstRow, top);
        const int endRow = std::min<int>(entry.endRow, top + bandRows);
        const glm::dvec3 nearEdge = glm::dvec3(0, 0, 1 / view_.nearPlane) - inverseDepthPlane;
        const std::optional<glm::ivec2> covered =
            crossesNearPlane(corners, view_) ? fillTriangle<4>(band, {edges[0], edges[1], edges[2], nearEdge},
                                                               inverseDepthPlane, firstRow, endRow)
                                             : fillTriangle(band, edges, inverseDepthPlane, firstRow, endRow);
        if (covered)
            band.triangles.push_back({entry.part,
                                      entry.triangle,
                                      (volume > 0) != mirrored_[entry.part],
                                      *covered,
                                      {edges[0] * scale, edges[1] * scale, edges[2] * scale}});
    }
    return band;
}

std::vector<float> inverseDepthMap(const std::vector<Part>& parts, const Viewpoint& view) {
    const Raster raster(parts, view);
    std::vector<float> map(std::size_t(view.size.x) * std::size_t(view.size.y));
    parallelFor(raster.bandCount(), [&](std::size_t index) {
        const Band band = raster.band(index);
        for (int y = band.area.corner.y; y < band.area.corner.y + band.area.size.y; ++y)
            std::copy_n(&band.inverseDepth[band.rowStart(y)], view.size.x,
                        map.begin() + std::ptrdiff_t(y) * view.size.x);
    });
    return map;
}

} // namespace spotlab::cpu
