#pragma once

#include "cpu/simd/patch.h"

#include <cstring>

namespace spotlab::cpu::SPOTLAB_ISA {

/// One varying of each triangle of a band. Divided by the depth, it is linear in a pixel's x and y.
class Gradients {
public:
    /// `corners` has a column for each corner of the band's triangle `id`.
    void set(const Band& band, std::size_t id, const glm::mat3& corners) {
        const ScreenTriangle& seen = band.triangles[id];
        numbers_.resize(band.triangles.size() * perTriangle);
        // It is measured from a pixel of the triangle, as floats are too coarse for a far origin.
        const glm::dmat3 values(corners);
        const glm::vec3 across = values * glm::dvec3(seen.planes[0].x, seen.planes[1].x, seen.planes[2].x);
        const glm::vec3 down = values * glm::dvec3(seen.planes[0].y, seen.planes[1].y, seen.planes[2].y);
        const glm::vec3 start = values * seen.barycentricsAt(seen.anchor);
        const glm::vec2 anchor = seen.anchor;
        const std::array<glm::vec4, 3> rows{{{across, anchor.x}, {down, anchor.y}, {start, 0}}};
        std::memcpy(&numbers_[id * perTriangle], rows.data(), sizeof rows);
    }

    /// The varying at each pixel of a patch; without `exact`, still divided by the depth.
    template <bool exact>
    void interpolate(Vectors& values, const Patch& patch, const Tile& tile) const {
        const Tile own = tile;
        const float* const numbers = numbers_.data();
        const Floats left = laneNumbers() + own.corner.x;
        const bool oneTriangle = patch.extremes.firstId == patch.extremes.lastId;
        const Gradient only = gradientAt(numbers + std::size_t(patch.extremes.firstId) * perTriangle);
        for (std::size_t i = 0, count = patch.count; i < count; i += lanes) {
            const Block block = patch.blocks[i / lanes];
            const Floats x = left + counted[block.x];
            const Floats y = own.corner.y + counted[block.y];
            Vec3 value;
            if (oneTriangle) {
                value = valueAt(only, x, y);
            } else {
                // Lanes of other parts take their own triangles, and those of the background the first.
                const Ints seen = load(own.triangleIds + block.inBand);
                const Ints ids = seen - (seen >> 31);
                const std::array<std::int32_t, lanes> index = eachOf(shiftedLeft(ids + ids + ids, 2));
                value = valueAt({gatherFour(numbers, index.data()), gatherFour(numbers + 4, index.data()),
                                 gatherFour(numbers + 8, index.data())},
                                x, y);
            }
            store(values, i, exact ? value * (1.0F / load(own.inverseDepth + block.inBand)) : value);
        }
    }

private:
    static constexpr std::size_t perTriangle = 12;
    static constexpr std::array<float, 16> counted{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    struct Gradient {
        std::array<Floats, 4> across; ///< and the anchor's x
        std::array<Floats, 4> down;   ///< and the anchor's y
        std::array<Floats, 4> start;
    };

    static SPOTLAB_INLINE Gradient gradientAt(const float* n) {
        return {{n[0], n[1], n[2], n[3]}, {n[4], n[5], n[6], n[7]}, {n[8], n[9], n[10], n[11]}};
    }

    static SPOTLAB_INLINE Vec3 valueAt(const Gradient& g, Floats x, Floats y) {
        return mulAdd({g.across[0], g.across[1], g.across[2]}, x - g.across[3],
                      mulAdd({g.down[0], g.down[1], g.down[2]}, y - g.down[3],
                             Vec3{g.start[0], g.start[1], g.start[2]}));
    }

    std::vector<float> numbers_;
};

} // namespace spotlab::cpu::SPOTLAB_ISA
