#pragma once

#include "cpu/raster.h"
#include "cpu/simd/lanes/maths.h"

#include <algorithm>
#include <cstring>

// Scan conversion: the pixels inside a triangle, row by row. Only raster.cpp may include this, because it is
// compiled so that a product and a sum are never fused, on which shared edges rely.

namespace spotlab::cpu::SPOTLAB_ISA {

/// Exact within ±2⁵¹; further out, only its sign is right. It is the trick of `roundingShift`, and has no
/// branch.
SPOTLAB_INLINE std::int64_t nearestInteger(double value) {
    constexpr std::int64_t shiftBits = 0x4338000000000000;
    const double sum = value + 0x1.8p52;
    std::int64_t bits = 0;
    std::memcpy(&bits, &sum, sizeof bits);
    return (bits & ~(bits >> 63)) - shiftBits;
}

/// One side of a triangle, as the place where it crosses each row.
///
/// Two triangles that share an edge compute exactly the same crossings, so each pixel along it goes to one
/// of them. Pixels are sampled a little up and to the right of their centres. That is OpenGL's rule for a
/// centre that lies on an edge, and it keeps samples away from corners, where rounding could leave a hole.
class Side {
public:
    Side() = default;

    /// `edge`, dotted with (x, y, 1), is positive inside.
    explicit Side(glm::dvec3 edge) {
        const double across = edge.x + edge.y * 1e-30; // so that a level edge leans a little
        const double scale = -1 / across;
        slope_ = edge.y * scale;
        start_ = (edge.y * (0.5 - 0.7e-9) + edge.z) * scale - 1.3e-7;
        isLeft_ = -std::int64_t(across > 0);
    }

    /// Moves the first or the end pixel of a span in row `y` inward to this side.
    void narrow(double y, std::int64_t& first, std::int64_t& end) const {
        const std::int64_t crossing = nearestInteger(slope_ * y + start_);
        first = std::max(first, crossing & isLeft_);
        end = std::min(end, (crossing & ~isLeft_) | (isLeft_ & 0xFFFF));
    }

private:
    double slope_;
    double start_;
    std::int64_t isLeft_; ///< all ones or all zeros, as a branch would be hard to predict
};

/// The depth test for a triangle's spans, several pixels at a time.
class SpanFiller {
public:
    /// How far past the end of a span it may read, and write back what it read.
    static constexpr std::size_t overrun = 2 * lanes;

    /// `step` is how much 1 / depth grows from one pixel to the next.
    SpanFiller(std::int32_t triangleId, float step) : id_(triangleId), step_(step) {}

    /// Gives the triangle those of `count` pixels where it is nearest. `first` is its 1 / depth at the first.
    SPOTLAB_INLINE void fill(float* inverseDepth, std::int32_t* triangleIds, int count, float first) {
        constexpr int width = int(lanes);
        const Floats end = float(count);
        Floats x = laneNumbers();
        int i = 0;
        for (; count - i > 2 * width; i += 2 * width, x = x + float(2 * width)) {
            test(inverseDepth + i, triangleIds + i, mulAdd(x, step_, first));
            test(inverseDepth + i + width, triangleIds + i + width, mulAdd(x + float(width), step_, first));
        }
        for (int last = 0; last < 2; ++last, i += width, x = x + float(width))
            test(inverseDepth + i, triangleIds + i, zeroUnless(end > x, mulAdd(x, step_, first)));
    }

    [[nodiscard]] bool wonAny() const { return any(won_); }

private:
    SPOTLAB_INLINE void test(float* inverseDepth, std::int32_t* triangleIds, Floats here) {
        const Floats before = load(inverseDepth);
        const Mask wins = here > before;
        store(inverseDepth, max(here, before));
        store(triangleIds, select(wins, id_, load(triangleIds)));
        won_ = either(won_, wins);
    }

    Ints id_;
    Floats step_;
    Mask won_{};
};

/// Gives the band's next triangle the pixels inside all `edges` where it is nearest. If there are any, it
/// returns a pixel that the triangle covers.
template <std::size_t count>
std::optional<glm::ivec2> fillTriangle(Band& band, const std::array<glm::dvec3, count>& edges,
                                       glm::dvec3 inverseDepthPlane, int firstRow, int endRow) {
    SpanFiller filler(std::int32_t(band.triangles.size()), float(inverseDepthPlane.x));
    static_assert(SpanFiller::overrun <= Band::padding);
    std::array<Side, count> sides;
    for (std::size_t i = 0; i < count; ++i)
        sides[i] = Side(edges[i]);
    const int width = band.area.size.x;
    const double atOrigin = glm::dot(inverseDepthPlane, glm::dvec3(0.5, 0.5, 1));
    float* inverseDepth = &band.inverseDepth[band.rowStart(firstRow)];
    std::int32_t* triangleIds = &band.triangleIds[band.rowStart(firstRow)];
    const std::size_t stride = band.stride;
    int coveredX = 0;
    int coveredY = 0;
    double row = firstRow;
    for (int y = firstRow; y < endRow; ++y, row += 1, inverseDepth += stride, triangleIds += stride) {
        std::int64_t left = 0;
        std::int64_t right = width;
        for (const Side& side : sides)
            side.narrow(row, left, right);
        if (left >= right)
            continue;
        coveredX = int(left);
        coveredY = y;
        const double atLeft = inverseDepthPlane.x * coveredX + (inverseDepthPlane.y * row + atOrigin);
        filler.fill(inverseDepth + left, triangleIds + left, int(right - left), float(atLeft));
    }
    return filler.wonAny() ? std::optional(glm::ivec2(coveredX, coveredY)) : std::nullopt;
}

} // namespace spotlab::cpu::SPOTLAB_ISA
