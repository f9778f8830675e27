#include "cpu/render.h"

#include "base/parallel.h"
#include "cpu/raster.h"

#include <algorithm>

namespace spotlab::cpu {
namespace {

/// Blends in `color` for a pixel whose centre is `inside` pixels within a shape's outline.
void cover(Pixel& pixel, glm::vec4 color, float inside) {
    if (inside > -0.5F)
        pixel = toPixel(
            glm::mix(glm::vec3(pixel) / 255.0F, glm::vec3(color), color.a * std::min(inside + 0.5F, 1.0F)));
}

void drawEdges(Image& picture, const Band& band, float width) {
    std::vector<glm::dvec3> pixelsPerWeight;
    for (const ScreenTriangle& seen : band.triangles) {
        const auto slope = [&](std::size_t i) { return glm::length(glm::dvec2(seen.planes[i])); };
        pixelsPerWeight.push_back(1.0 / glm::dvec3(slope(0), slope(1), slope(2)));
    }
    for (int y = band.area.corner.y; y < band.area.corner.y + band.area.size.y; ++y) {
        const std::int32_t* triangleIds = &band.triangleIds[band.rowStart(y)];
        for (int x = 0; x < band.area.size.x; ++x, ++triangleIds) {
            if (*triangleIds == Band::nothing)
                continue;
            const glm::vec3 toEdges = band.triangles[std::size_t(*triangleIds)].barycentricsAt({x, y}) *
                                      pixelsPerWeight[std::size_t(*triangleIds)];
            cover(picture.at(x, y), OverlayLines::edgeColor,
                  width / 2 - std::min({toEdges.x, toEdges.y, toEdges.z}));
        }
    }
}

void drawSegment(Image& picture, const Band& band, const Segment& segment) {
    const float reach = segment.radius + 1;
    const glm::vec2 min =
        glm::max(glm::vec2(glm::min(segment.from, segment.to)) - reach, glm::vec2(band.area.corner));
    const glm::vec2 end = glm::min(glm::vec2(glm::max(segment.from, segment.to)) + reach,
                                   glm::vec2(band.area.corner + band.area.size));
    if (!(min.x < end.x && min.y < end.y))
        return;
    const glm::vec2 along = segment.to - segment.from;
    for (int y = int(min.y); y < int(end.y); ++y) {
        const float* inverseDepth = &band.inverseDepth[band.rowStart(y)];
        const std::int32_t* triangleIds = &band.triangleIds[band.rowStart(y)];
        for (int x = int(min.x); x < int(end.x); ++x) {
            const glm::vec2 offset = glm::vec2(x, y) + 0.5F - glm::vec2(segment.from);
            const float t =
                std::clamp(glm::dot(offset, along) / (glm::dot(along, along) + 1e-9F), 0.0F, 1.0F);
            if (triangleIds[x] == Band::nothing ||
                glm::mix(segment.from.z, segment.to.z, t) >= inverseDepth[x])
                cover(picture.at(x, y), segment.color, segment.radius - glm::length(offset - t * along));
        }
    }
}

} // namespace

void drawOverlay(Image& picture, const Frame& frame, const OverlayLines& overlay) {
    if (overlay.empty())
        return;
    const Raster raster(frame.parts, frame.view);
    parallelFor(raster.bandCount(), [&](std::size_t index) {
        const Band band = raster.band(index);
        if (overlay.edgeWidth > 0)
            drawEdges(picture, band, overlay.edgeWidth);
        for (const Segment& segment : overlay.segments)
            drawSegment(picture, band, segment);
    });
}

} // namespace spotlab::cpu
