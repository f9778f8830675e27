#include "cpu/raster.h"

#include "base/parallel.h"

#include <algorithm>
#include <cmath>

namespace spotlab::cpu {
namespace {

constexpr int bandRows = 16;

using Corners = std::array<glm::vec3, 3>;

Corners cornersOf(const std::vector<glm::vec3>& projected, const Triangle& triangle) {
    return {projected[triangle[0]], projected[triangle[1]], projected[triangle[2]]};
}

/// The first pixel whose centre is at or past `at`, kept from 0 to `end`. NaN gives 0.
int firstPixelFrom(double at, int end) {
    const double clamped = at > 0.5 ? std::min(at - 0.5, double(end)) : 0;
    const int floor = static_cast<int>(clamped);
    return floor + (floor < clamped ? 1 : 0);
}

/// The pixels that the part of a triangle beyond the near plane may cover.
Rect extentOf(const Corners& corners, const Viewpoint& view) {
    Bounds box;
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::vec3 a = corners[i];
        const glm::vec3 b = corners[i == 2 ? 0 : i + 1];
        if (a.z >= view.nearPlane)
            box.add(a / a.z);
        if ((a.z >= view.nearPlane) != (b.z >= view.nearPlane))
            box.add(
                glm::mix(glm::dvec3(a), glm::dvec3(b), (double(view.nearPlane) - a.z) / (double(b.z) - a.z)) /
                double(view.nearPlane));
    }
    constexpr double slack = 0.01; // for rounding: the edge tests decide
    const glm::ivec2 first(firstPixelFrom(box.min.x - slack, view.size.x),
                           firstPixelFrom(box.min.y - slack, view.size.y));
    const glm::ivec2 end(firstPixelFrom(box.max.x + slack, view.size.x),
                         firstPixelFrom(box.max.y + slack, view.size.y));
    return {first, end - first};
}

/// The pixels of row `y` that are inside all three edges, as (first, end). Two triangles that share an edge
/// compute exactly the same crossing, so each pixel along it goes to one of them.
glm::ivec2 spanOf(const std::array<glm::dvec3, 3>& edges, int y, int width) {
    glm::ivec2 span(0, width);
    for (const glm::dvec3& edge : edges) {
        const double atLeft = edge.y * (y + 0.5) + edge.z;
        if (edge.x > 0)
            span.x = std::max(span.x, firstPixelFrom(-atLeft / edge.x, width));
        else if (edge.x < 0)
            span.y = std::min(span.y, firstPixelFrom(-atLeft / edge.x, width));
        else if (atLeft < 0 || (atLeft == 0 && edge.y > 0))
            span.y = 0;
    }
    return span;
}

/// Claims for the band's next triangle the pixels of a span where it is nearest. Returns whether there were
/// any.
bool fillSpan(Band& band, glm::dvec3 inverseDepthPlane, int y, glm::ivec2 span, float maxInverseDepth) {
    const auto id = static_cast<std::int32_t>(band.triangles.size());
    const std::size_t start =
        std::size_t(y - band.area.corner.y) * std::size_t(band.area.size.x) + std::size_t(span.x);
    float* const inverseDepth = band.inverseDepth.data() + start;
    std::int32_t* const triangleIds = band.triangleIds.data() + start;
    const auto first = static_cast<float>(glm::dot(inverseDepthPlane, glm::dvec3(span.x + 0.5, y + 0.5, 1)));
    const auto step = static_cast<float>(inverseDepthPlane.x);
    int won = 0;
    for (int i = 0; i < span.y - span.x; ++i) {
        const float here = first + step * float(i);
        const int wins = int(here > inverseDepth[i]) & int(here <= maxInverseDepth);
        inverseDepth[i] = wins != 0 ? here : inverseDepth[i];
        triangleIds[i] = wins != 0 ? id : triangleIds[i];
        won |= wins;
    }
    return won != 0;
}

} // namespace

Raster::Raster(const std::vector<Part>& parts, const Viewpoint& view)
    : parts_(parts), view_(view), corners_(parts.size()),
      bins_(std::size_t((view.size.y + bandRows - 1) / bandRows)) {
    for (std::uint32_t part = 0; part < parts.size(); ++part) {
        if (intersectsFrustum(view, parts[part]))
            sortIntoBands(part);
    }
}

void Raster::sortIntoBands(std::uint32_t part) {
    const Mesh& mesh = *parts_[part].mesh;
    const glm::mat4 pixelFromMesh = pixelFromEye(view_) * view_.eyeFromWorld * parts_[part].worldFromMesh;
    std::vector<glm::vec3>& projected = corners_[part];
    projected.reserve(mesh.vertices.size());
    for (const Vertex& vertex : mesh.vertices) {
        const glm::vec4 point = pixelFromMesh * glm::vec4(vertex.position, 1);
        projected.emplace_back(point.x, point.y, point.w);
    }
    for (std::uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const Rect extent = extentOf(cornersOf(projected, mesh.triangles[triangle]), view_);
        if (extent.empty())
            continue;
        const Entry entry{part, triangle, std::uint16_t(extent.corner.y),
                          std::uint16_t(extent.corner.y + extent.size.y)};
        for (int bin = entry.firstRow / bandRows; bin * bandRows < entry.endRow; ++bin)
            bins_[std::size_t(bin)].push_back(entry);
    }
}

Band Raster::band(std::size_t index) const {
    const int top = int(index) * bandRows;
    Band band;
    band.area = {{0, top}, {view_.size.x, std::min(bandRows, view_.size.y - top)}};
    band.triangleIds.assign(std::size_t(band.area.size.x) * std::size_t(band.area.size.y), Band::nothing);
    band.inverseDepth.assign(band.triangleIds.size(), 1 / view_.farPlane);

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
        const std::array edges{inward * glm::cross(b, c), inward * glm::cross(c, a),
                               inward * glm::cross(a, b)};
        const double scale = inward / volume;
        const glm::dvec3 inverseDepthPlane = (edges[0] + edges[1] + edges[2]) * scale;

        bool shown = false;
        for (int y = std::max<int>(entry.firstRow, top); y < std::min<int>(entry.endRow, top + bandRows);
             ++y) {
            if (const glm::ivec2 span = spanOf(edges, y, view_.size.x); span.x < span.y)
                shown = fillSpan(band, inverseDepthPlane, y, span, 1 / view_.nearPlane) || shown;
        }
        if (shown)
            band.triangles.push_back({entry.part,
                                      entry.triangle,
                                      (volume > 0) != mirrors(part.worldFromMesh),
                                      {edges[0] * scale, edges[1] * scale, edges[2] * scale}});
    }
    return band;
}

std::vector<float> inverseDepthMap(const std::vector<Part>& parts, const Viewpoint& view) {
    const Raster raster(parts, view);
    std::vector<float> map(std::size_t(view.size.x) * std::size_t(view.size.y));
    parallelFor(raster.bandCount(), [&](std::size_t index) {
        const Band band = raster.band(index);
        std::copy(band.inverseDepth.begin(), band.inverseDepth.end(),
                  map.begin() + std::ptrdiff_t(band.area.corner.y) * view.size.x);
    });
    return map;
}

} // namespace spotlab::cpu
