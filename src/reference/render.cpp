#include "reference/render.h"

#include "base/parallel.h"
#include "reference/corners.h"

#include <algorithm>

namespace spotlab::reference {
namespace {

/// Collects the visible pixels of one part at a time, and colours them a batch at a time.
class PixelQueue {
public:
    PixelQueue(const Shot& shot, Shading shading, const ShadowMaps& shadows)
        : shot_(shot), shading_(shading), shadows_(shadows) {}

    /// Takes `count` pixels in a row that all see `facet`. The first is at `pixel`, and goes to `target`.
    void add(const Facet& facet, const CornerValues& corners, glm::ivec2 pixel, std::size_t count,
             Pixel* target) {
        const Part& part = shot_.parts[facet.part];
        if (&part != part_)
            flush();
        part_ = &part;
        while (count > 0) {
            const std::size_t taken = std::min(count, batchSize - points_.count);
            interpolate(facet, corners, pixel, taken, target);
            pixel.x += int(taken);
            target += taken;
            count -= taken;
            if (points_.count == batchSize)
                flush();
        }
    }

    void flush() {
        if (points_.count == 0)
            return;
        if (shading_ == Shading::pixel)
            light(points_, shot_, *part_, shading_, shadows_);
        if (part_->texture) {
            for (std::size_t i = 0; i < points_.count; ++i)
                points_.color.set(i, points_.color[i] * texelAt(*part_->texture, uv_[i]));
        }
        std::array<std::array<std::int32_t, batchSize>, 3> levels; // NOLINT(*-member-init): filled just below
        const auto level = [](float value) {
            // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and lround is not vectorised
            return static_cast<std::int32_t>((value < 1 ? value : 1) * 255 + 0.5F);
        };
        for (std::size_t i = 0; i < points_.count; ++i) {
            const glm::vec3 color = points_.color[i] + points_.separate[i];
            levels[0][i] = level(color.r);
            levels[1][i] = level(color.g);
            levels[2][i] = level(color.b);
        }
        for (std::size_t i = 0, count = std::exchange(points_.count, 0); i < count; ++i)
            *targets_[i] = Pixel(levels[0][i], levels[1][i], levels[2][i]);
    }

private:
    void interpolate(const Facet& facet, const CornerValues& corners, glm::ivec2 pixel, std::size_t count,
                     Pixel* target) {
        const std::size_t start = std::exchange(points_.count, points_.count + count);
        const glm::vec3 first = facet.sharesAt(pixel);
        const glm::vec3 step(facet.planes[0].x, facet.planes[1].x, facet.planes[2].x);
        for (std::size_t i = 0; i < count; ++i) {
            const glm::vec3 shares = first + step * float(int(i));
            weights_.set(i, shares * (1 / (shares.x + shares.y + shares.z)));
            targets_[start + i] = target + i;
        }
        const auto blend = [&](Vectors& into, const glm::mat3 values) {
            for (std::size_t i = 0; i < count; ++i)
                into.set(start + i, values * weights_[i]);
        };
        const bool perPixel = shading_ == Shading::pixel;
        blend(perPixel ? points_.position : points_.color, corners.first);
        blend(perPixel ? points_.normal : points_.separate, corners.second);
        if (part_->vertexColors)
            blend(points_.tint, corners.tint);
        if (part_->texture)
            blend(uv_, glm::mat3(corners.uv));
    }

    const Shot& shot_;
    Shading shading_;
    const ShadowMaps& shadows_;
    const Part* part_ = nullptr;
    Points points_;
    Vectors weights_;
    Vectors uv_;
    std::array<Pixel*, batchSize> targets_{};
};

} // namespace

Image render(const Shot& shot, Shading shading, ShadowMaps& shadows) {
    if (shading == Shading::pixel)
        shadows.update(shot);
    const Raster raster(shot.parts, shot.view);
    std::vector<CarriedByPart> carried(shot.parts.size());
    for (std::size_t part = 0; part < carried.size(); ++part) {
        if (raster.shows(part))
            carried[part] = runVertexStage(shot, shot.parts[part], shading);
    }

    Image picture(shot.view.size, toPixel(shot.background));
    parallelFor(raster.bandCount(), [&](std::size_t index) {
        const Band band = raster.band(index);
        std::vector<CornerValues> corners;
        corners.reserve(band.facets.size());
        for (const Facet& facet : band.facets)
            corners.push_back(cornerValues(shot, facet, carried[facet.part], shading));

        PixelQueue queue(shot, shading, shadows);
        const int width = band.area.size.x;
        for (int row = 0; row < band.area.size.y; ++row) {
            const std::int32_t* seen = &band.seen[std::size_t(row) * std::size_t(width)];
            const int y = band.area.corner.y + row;
            for (int x = 0, end = 0; x < width; x = end) {
                while (end < width && seen[end] == seen[x])
                    ++end;
                if (const auto id = std::size_t(seen[x]); seen[x] != Band::nothing)
                    queue.add(band.facets[id], corners[id], {x, y}, std::size_t(end - x), &picture.at(x, y));
            }
        }
        queue.flush();
    });
    return picture;
}

} // namespace spotlab::reference
