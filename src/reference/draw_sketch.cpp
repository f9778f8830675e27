#include "reference/draw_sketch.h"

#include "base/parallel.h"
#include "reference/raster.h"

#include <algorithm>

namespace spotlab::reference {
namespace {

/// Blends in `color` for a pixel whose centre is `inside` pixels within a shape's outline.
void cover(Pixel& pixel, glm::vec4 color, float inside) {
    if (inside > -0.5F)
        pixel = toPixel(
            glm::mix(glm::vec3(pixel) / 255.0F, glm::vec3(color), color.a * std::min(inside + 0.5F, 1.0F)));
}

void drawEdges(Image& picture, const Band& band, float width) {
    std::vector<glm::dvec3> pixelsPerShare;
    for (const Facet& facet : band.facets) {
        const auto slope = [&](std::size_t i) { return glm::length(glm::dvec2(facet.planes[i])); };
        pixelsPerShare.push_back(1.0 / glm::dvec3(slope(0), slope(1), slope(2)));
    }
    auto seen = band.seen.begin();
    for (int y = band.area.corner.y; y < band.area.corner.y + band.area.size.y; ++y) {
        for (int x = 0; x < band.area.size.x; ++x, ++seen) {
            if (*seen == Band::nothing)
                continue;
            const glm::vec3 toEdges =
                band.facets[std::size_t(*seen)].sharesAt({x, y}) * pixelsPerShare[std::size_t(*seen)];
            cover(picture.at(x, y), Sketch::edgeColor,
                  width / 2 - std::min({toEdges.x, toEdges.y, toEdges.z}));
        }
    }
}

void drawMark(Image& picture, const Band& band, const Mark& mark) {
    const float reach = mark.radius + 1;
    const glm::vec2 least =
        glm::max(glm::vec2(glm::min(mark.from, mark.to)) - reach, glm::vec2(band.area.corner));
    const glm::vec2 end = glm::min(glm::vec2(glm::max(mark.from, mark.to)) + reach,
                                   glm::vec2(band.area.corner + band.area.size));
    if (!(least.x < end.x && least.y < end.y))
        return;
    const glm::vec2 along = mark.to - mark.from;
    for (int y = int(least.y); y < int(end.y); ++y) {
        const float* nearness =
            &band.nearness[std::size_t(y - band.area.corner.y) * std::size_t(band.area.size.x)];
        const std::int32_t* seen = &band.seen[std::size_t(nearness - band.nearness.data())];
        for (int x = int(least.x); x < int(end.x); ++x) {
            const glm::vec2 offset = glm::vec2(x, y) + 0.5F - glm::vec2(mark.from);
            const float t =
                std::clamp(glm::dot(offset, along) / (glm::dot(along, along) + 1e-9F), 0.0F, 1.0F);
            if (seen[x] == Band::nothing || glm::mix(mark.from.z, mark.to.z, t) >= nearness[x])
                cover(picture.at(x, y), mark.color, mark.radius - glm::length(offset - t * along));
        }
    }
}

} // namespace

void drawSketch(Image& picture, const Shot& shot, const Sketch& sketch) {
    if (sketch.empty())
        return;
    const Raster raster(shot.parts, shot.view);
    parallelFor(raster.bandCount(), [&](std::size_t index) {
        const Band band = raster.band(index);
        if (sketch.edgeWidth > 0)
            drawEdges(picture, band, sketch.edgeWidth);
        for (const Mark& mark : sketch.marks)
            drawMark(picture, band, mark);
    });
}

} // namespace spotlab::reference
