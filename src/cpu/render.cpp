#include "cpu/render.h"

#include "base/parallel.h"
#include "cpu/vertex_stage.h"

#include <algorithm>

namespace spotlab::cpu {
namespace {

/// Collects the visible pixels of one part at a time, and colours them a batch at a time.
class PixelQueue {
public:
    PixelQueue(const Frame& frame, Shading shading, const ShadowMaps& shadows)
        : frame_(frame), shading_(shading), shadows_(shadows) {}

    /// Takes `count` pixels in a row that all see `seen`. The first is at `pixel`, and goes to `target`.
    void add(const ScreenTriangle& seen, const TriangleVaryings& corners, glm::ivec2 pixel, std::size_t count,
             Pixel* target) {
        const Part& part = frame_.parts[seen.part];
        if (&part != part_)
            flush();
        part_ = &part;
        while (count > 0) {
            const std::size_t taken = std::min(count, batchSize - points_.count);
            interpolate(seen, corners, pixel, taken, target);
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
            shadeBatch(points_, frame_, *part_, shading_, shadows_);
        if (part_->texture) {
            for (std::size_t i = 0; i < points_.count; ++i)
                points_.color.set(i, points_.color[i] * sampleTexture(*part_->texture, uv_[i]));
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
    void interpolate(const ScreenTriangle& seen, const TriangleVaryings& corners, glm::ivec2 pixel,
                     std::size_t count, Pixel* target) {
        const std::size_t start = std::exchange(points_.count, points_.count + count);
        const glm::vec3 first = seen.barycentricsAt(pixel);
        const glm::vec3 step(seen.planes[0].x, seen.planes[1].x, seen.planes[2].x);
        for (std::size_t i = 0; i < count; ++i) {
            const glm::vec3 weights = first + step * float(int(i));
            weights_.set(i, weights * (1 / (weights.x + weights.y + weights.z)));
            targets_[start + i] = target + i;
        }
        const auto interpolateAcross = [&](Vectors& into, const glm::mat3 values) {
            for (std::size_t i = 0; i < count; ++i)
                into.set(start + i, values * weights_[i]);
        };
        const bool perPixel = shading_ == Shading::pixel;
        interpolateAcross(perPixel ? points_.position : points_.color, corners.first);
        interpolateAcross(perPixel ? points_.normal : points_.separate, corners.second);
        if (part_->vertexColors)
            interpolateAcross(points_.vertexColor, corners.vertexColor);
        if (part_->texture)
            interpolateAcross(uv_, glm::mat3(corners.uv));
    }

    const Frame& frame_;
    Shading shading_;
    const ShadowMaps& shadows_;
    const Part* part_ = nullptr;
    Points points_;
    Vectors weights_;
    Vectors uv_;
    std::array<Pixel*, batchSize> targets_{};
};

} // namespace

Image render(const Frame& frame, Shading shading, ShadowMaps& shadows) {
    if (shading == Shading::pixel)
        shadows.update(frame);
    const Raster raster(frame.parts, frame.view);
    std::vector<PartVaryings> varyings(frame.parts.size());
    for (std::size_t part = 0; part < varyings.size(); ++part) {
        if (raster.shows(part))
            varyings[part] = runVertexStage(frame, frame.parts[part], shading);
    }

    Image picture(frame.view.size, toPixel(frame.background));
    parallelFor(raster.bandCount(), [&](std::size_t index) {
        const Band band = raster.band(index);
        std::vector<TriangleVaryings> corners;
        corners.reserve(band.triangles.size());
        for (const ScreenTriangle& seen : band.triangles)
            corners.push_back(triangleVaryings(frame, seen, varyings[seen.part], shading));

        PixelQueue queue(frame, shading, shadows);
        const int width = band.area.size.x;
        for (int row = 0; row < band.area.size.y; ++row) {
            const std::int32_t* triangleIds = &band.triangleIds[std::size_t(row) * std::size_t(width)];
            const int y = band.area.corner.y + row;
            for (int x = 0, end = 0; x < width; x = end) {
                while (end < width && triangleIds[end] == triangleIds[x])
                    ++end;
                if (const auto id = std::size_t(triangleIds[x]); triangleIds[x] != Band::nothing)
                    queue.add(band.triangles[id], corners[id], {x, y}, std::size_t(end - x),
                              &picture.at(x, y));
            }
        }
        queue.flush();
    });
    return picture;
}

} // namespace spotlab::cpu
