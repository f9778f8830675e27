#pragma once

#include "cpu/simd/batch.h"

#include <limits>

// A band is coloured a tile at a time, and a tile a patch at a time: the pixels in it that show one part.

namespace spotlab::cpu::SPOTLAB_ISA {

constexpr std::size_t tileWidth = 16;
static_assert(tileWidth * Band::maxRows == batchSize && Band::padding % tileWidth == 0);

/// A rectangle of a band.
struct Tile {
    const std::int32_t* triangleIds; ///< the band's, at the tile's first pixel
    const float* inverseDepth;
    std::size_t stride;
    std::size_t rows;
    glm::vec2 corner; ///< the first pixel, in the picture
};

/// The smallest and largest triangle id and 1 / depth among some pixels.
struct Extremes {
    std::int32_t firstId;
    std::int32_t lastId;
    float farthest;
    float nearest;
};

/// Ids are compared as floats, for which SSE2 has min and max. They are exact up to 2²⁴.
static_assert(maxTriangles < 1 << 24);

inline Extremes extremesOf(const Tile& tile) {
    Floats firstId = toFloats(load(tile.triangleIds));
    Floats lastId = firstId;
    Floats farthest = load(tile.inverseDepth);
    Floats nearest = farthest;
    for (std::size_t row = 0; row < tile.rows; ++row) {
        for (std::size_t x = 0; x < tileWidth; x += 2 * lanes) {
            const std::size_t at = row * tile.stride + x;
            const Floats a = toFloats(load(tile.triangleIds + at));
            const Floats b = toFloats(load(tile.triangleIds + at + lanes));
            firstId = min(firstId, min(a, b));
            lastId = max(lastId, max(a, b));
            const Floats c = load(tile.inverseDepth + at);
            const Floats d = load(tile.inverseDepth + at + lanes);
            farthest = min(farthest, min(c, d));
            nearest = max(nearest, max(c, d));
        }
    }
    return {std::int32_t(smallestOf(firstId)), std::int32_t(largestOf(lastId)), smallestOf(farthest),
            largestOf(nearest)};
}

/// `lanes` pixels of a tile, side by side.
struct Block {
    std::uint32_t inBand; ///< from the tile's first pixel to its own
    std::uint16_t x;      ///< in the tile
    std::uint16_t y;
};

/// The blocks of a tile that hold any pixel of one part. Their other lanes are shaded too, and then dropped.
struct Patch {
    std::size_t count; ///< of lanes
    std::array<Block, batchSize / lanes> blocks;
    Extremes extremes;
    std::int32_t nextId; ///< the smallest id in the tile that belongs to a later part
};

/// The patch of a tile that shows one part alone. Its `extremes` differ from tile to tile.
inline Patch wholePatchOf(const Band& band) {
    Patch patch{};
    for (std::uint16_t y = 0; y < std::uint16_t(band.area.size.y); ++y) {
        for (std::uint16_t x = 0; x < tileWidth; x += lanes, patch.count += lanes)
            patch.blocks[patch.count / lanes] = {std::uint32_t(y * band.stride + x), x, y};
    }
    return patch;
}

SPOTLAB_INLINE Mask within(Floats ids, Floats first, Floats last) {
    return both(ids >= first, last >= ids);
}

/// The patch of the triangles from `firstId`, which is in the tile, to `lastId`.
inline void findPatch(Patch& patch, const Patch& whole, Tile tile, std::int32_t firstId,
                      std::int32_t lastId) {
    constexpr float none = 1 << 24;
    constexpr float infinity = std::numeric_limits<float>::infinity();
    const Floats first = float(firstId);
    const Floats last = float(lastId);
    Floats lastSeen = 0.0F;
    Floats next = none;
    Floats farthest = infinity;
    Floats nearest = 0.0F;
    std::size_t blocks = 0;
    for (std::size_t i = 0, count = whole.count / lanes; i < count; ++i) {
        const Block block = whole.blocks[i];
        const Floats ids = toFloats(load(tile.triangleIds + block.inBand));
        const Floats inverseDepth = load(tile.inverseDepth + block.inBand);
        const Mask own = within(ids, first, last);
        lastSeen = max(lastSeen, zeroUnless(own, ids));
        next = min(next, select(ids > last, ids, none));
        farthest = min(farthest, select(own, inverseDepth, infinity));
        nearest = max(nearest, zeroUnless(own, inverseDepth));
        patch.blocks[blocks] = block;
        blocks += any(own) ? 1U : 0U;
    }
    patch.count = blocks * lanes;
    patch.extremes = {firstId, std::int32_t(largestOf(lastSeen)), smallestOf(farthest), largestOf(nearest)};
    patch.nextId = std::int32_t(smallestOf(next));
}

/// Where the pixels of a picture are in eye space.
class Rays {
public:
    explicit Rays(const Viewpoint& view) {
        const glm::mat4 m = pixelFromEye(view);
        step_ = {1 / m[0].x, 1 / m[1].y};
        shift_ = glm::vec2(m[2]) + 0.5F;
        tileRadius_ = glm::length(step_ * glm::vec2(tileWidth, Band::maxRows)) / 2;
    }

    void findPositions(Vectors& positions, const Patch& patch, const Tile& tile) const {
        const glm::vec2 corner = tile.corner + shift_;
        std::array<float, tileWidth> across;
        std::array<float, Band::maxRows> down;
        for (std::size_t i = 0; i < tileWidth; i += lanes)
            store(across.data() + i, (laneNumbers() + (corner.x + float(i))) * -step_.x);
        for (std::size_t i = 0; i < Band::maxRows; i += lanes)
            store(down.data() + i, (laneNumbers() + (corner.y + float(i))) * -step_.y);
        const Tile own = tile;
        for (std::size_t i = 0, count = patch.count; i < count; i += lanes) {
            const Block block = patch.blocks[i / lanes];
            const Floats z = -1.0F / load(own.inverseDepth + block.inBand);
            store(positions, i, {load(across.data() + block.x) * z, down[block.y] * z, z});
        }
    }

    /// The centre and radius of a sphere that holds a tile's pixels between two depths.
    [[nodiscard]] glm::vec4 sphereAround(const Tile& tile, const Extremes& extremes) const {
        const glm::vec3 ray(
            (tile.corner + shift_ + glm::vec2(tileWidth - 1, Band::maxRows - 1) / 2.0F) * step_, -1);
        const float minDepth = 1 / extremes.nearest;
        const float maxDepth = 1 / extremes.farthest;
        return {ray * ((minDepth + maxDepth) / 2),
                glm::length(ray) * (maxDepth - minDepth) / 2 + tileRadius_ * maxDepth};
    }

private:
    glm::vec2 step_;
    glm::vec2 shift_;
    float tileRadius_;
};

/// False only if all of `sphere` is outside the lamp's cone.
inline bool mayReach(const Lamp& lamp, float sinCutoff, glm::vec4 sphere) {
    if (!lamp.hasCone() || !lamp.positional())
        return true;
    const glm::vec3 toCentre = glm::vec3(sphere) - glm::vec3(lamp.eyePosition);
    const float along = glm::dot(toCentre, lamp.eyeAxis);
    const float aside = glm::length(toCentre - along * lamp.eyeAxis);
    constexpr float slack = 1e-3F; // in radians: rounding makes a very narrow cone this much wider
    return !(aside * lamp.cosCutoff - along * sinCutoff > sphere.w + slack * std::abs(along));
}

} // namespace spotlab::cpu::SPOTLAB_ISA
