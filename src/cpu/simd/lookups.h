#pragma once

#include "cpu/simd/batch.h"

// cpu/sampling.cpp for a batch. The few points at the border of an image or a map are left to that file.

namespace spotlab::cpu::SPOTLAB_ISA {

/// Where each point of a batch falls among the texels of an image or a map.
struct Texels {
    Numbers x; ///< given in texels, with texel 0's centre at 0.5; then how far past `index` it is, 0 to 1
    Numbers y;
    alignas(32) std::array<std::int32_t, batchSize> index; ///< of the texel up and to the left, times `step`
    std::array<std::uint16_t, batchSize> border;           ///< the points that have no such texel
    std::size_t borderCount;
};

/// Finds for each point a texel from (0, 0) to `last`, in rows `width` long. Each takes `step` (1 or 3)
/// places.
template <int step>
void locate(Texels& texels, std::size_t count, int width, glm::ivec2 last) {
    const Floats endX = float(last.x) + 0.5F;
    const Floats endY = float(last.y) + 0.5F;
    const Ints rowLength(width);
    std::size_t borderCount = 0;
    for (std::size_t i = 0; i < count; i += lanes) {
        const Floats x = load(texels.x, i) - 1.0F;
        const Floats y = load(texels.y, i) - 1.0F;
        const Mask inside = both(min(x, y) > -0.5F, both(endX > x, endY > y));
        const Rounded column = rounded(zeroUnless(inside, x));
        const Rounded row = rounded(zeroUnless(inside, y));
        const Ints index = row.whole * rowLength + column.whole;
        store(texels.index.data() + i, step == 1 ? index : index + index + index);
        store(texels.x, i, x - column.real + 0.5F);
        store(texels.y, i, y - row.real + 0.5F);
        std::size_t point = i;
        for (unsigned outside = allLanes ^ laneBits(inside); outside != 0; outside >>= 1) {
            texels.border[borderCount] = std::uint16_t(point++);
            borderCount += outside & 1;
        }
    }
    texels.borderCount = borderCount;
}

/// One of the lower three bytes of each lane, still multiplied by its place.
SPOTLAB_INLINE Floats byteOf(Ints word, int place) {
    return toFloats(word & Ints(0xFF << (8 * place)));
}

/// Two pixels that lie side by side, mixed. The channels are 1, 256 and 65,536 times their levels.
SPOTLAB_INLINE Vec3 mixedPair(const std::uint8_t* row, const std::int32_t* index, Floats t) {
    const std::array<Ints, 2> words = gatherEightBytes(row, index);
    const Ints second = ((words[0] >> 24) & Ints(0xFF)) | shiftedLeft(words[1], 8);
    const Vec3 left{byteOf(words[0], 0), byteOf(words[0], 1), byteOf(words[0], 2)};
    const Vec3 right{byteOf(second, 0), byteOf(second, 1), byteOf(second, 2)};
    return mulAdd(right - left, t, left);
}

/// Bilinear filtering, for all the points but those that it lists in `texels.border`.
inline void filter(Vectors& colors, Texels& texels, std::size_t count, const Image& image) {
    // Eight bytes are read for a pair of pixels, so a third must follow.
    const glm::ivec2 last = image.size() - glm::ivec2(3, 2);
    locate<3>(texels, count, image.size().x, last);
    if (last.x < 0 || last.y < 0)
        return;
    const std::uint8_t* const firstRow = &image.at(0, 0).r;
    const std::uint8_t* const secondRow = &image.at(0, 1).r;
    const Vec3 scale{1 / 255.0F, 1 / 255.0F / 256, 1 / 255.0F / 65536};
    for (std::size_t i = 0; i < count; i += lanes) {
        const Vec3 upper = mixedPair(firstRow, texels.index.data() + i, load(texels.x, i));
        const Vec3 lower = mixedPair(secondRow, texels.index.data() + i, load(texels.x, i));
        store(colors, i, mulAdd(lower - upper, load(texels.y, i), upper) * scale);
    }
}

inline void wrap(Numbers& texels, const Numbers& coordinates, std::size_t count, int side, Wrap mode) {
    const Floats scale = float(side);
    for (std::size_t i = 0; i < count; i += lanes) {
        Floats u = load(coordinates, i);
        if (mode == Wrap::repeat) {
            u = u - nearest(u - 0.5F);
        } else if (mode == Wrap::mirror) {
            u = u - 2.0F * nearest(u * 0.5F);
            u = max(u, 0.0F - u);
        }
        store(texels, i, u * scale);
    }
}

/// sampleTexture() at each (x, y) of `uv`.
inline void sampleTextures(Vectors& colors, const Vectors& uv, std::size_t count, const Image& texture) {
    Texels texels;
    wrap(texels.x, uv.x, count, texture.size().x, texture.wrap[0]);
    wrap(texels.y, uv.y, count, texture.size().y, texture.wrap[1]);
    filter(colors, texels, count, texture);
    for (std::size_t k = 0; k < texels.borderCount; ++k)
        colors.set(texels.border[k], sampleTexture(texture, uv[texels.border[k]]));
}

/// sampleCookie() at each point with some `strength`, and 0 at the others.
inline void sampleCookies(Vectors& colors, const Numbers& strength, const Points& points, const Lamp& lamp) {
    const std::size_t count = points.count;
    const Projection cookieFromEye = projectionOf(lamp.cookieFromEye);
    const Floats width = float(lamp.cookie->size().x);
    const Floats height = float(lamp.cookie->size().y);
    Texels texels;
    for (std::size_t i = 0; i < count; i += lanes) {
        const Vec3 projected = cookieFromEye * load(points.position, i);
        const Floats inverseW = 1.0F / projected.z;
        const Mask lit = load(strength, i) > 0.0F;
        store(texels.x, i, select(lit, projected.x * inverseW * width, 1.0F));
        store(texels.y, i, select(lit, projected.y * inverseW * height, 1.0F));
    }
    filter(colors, texels, count, *lamp.cookie);
    for (std::size_t k = 0; k < texels.borderCount; ++k)
        colors.set(texels.border[k], sampleCookie(lamp, points.position[texels.border[k]]));
}

/// How much of a row of three texels is no nearer to the lamp than `inverseDepth`. It is from 0 to 2.
SPOTLAB_INLINE Floats litPart(const float* row, const std::int32_t* index, Floats inverseDepth, Floats t) {
    const std::array<Floats, 4> texels = gatherFour(row, index);
    return zeroUnless(inverseDepth >= texels[0], 1.0F - t) + zeroUnless(inverseDepth >= texels[1], 1.0F) +
           zeroUnless(inverseDepth >= texels[2], t);
}

/// ShadowMaps::visibility() at each point with some `strength`. The points' normals must be of unit length.
inline void sampleShadows(Numbers& visibility, const Numbers& strength, const Points& points,
                          const Lamp& lamp, const ShadowMaps& shadows) {
    const std::size_t count = points.count;
    const Projection mapFromEye = projectionOf(lamp.shadow->mapFromEye);
    const Vec3 lampPosition = broadcast(lamp.eyePosition);
    const Vec3 offsetPerDepth = broadcast(lamp.eyeAxis * -lamp.shadow->texelSlope * shadowNormalOffset);
    const Floats minInverseDepth = 1 / lamp.shadow->view.farPlane;
    constexpr auto side = float(shadowMapSide);
    Texels texels;
    Numbers inverseDepth;
    for (std::size_t i = 0; i < count; i += lanes) {
        const Vec3 position = load(points.position, i);
        const Vec3 n = load(points.normal, i);
        const Vec3 toLight = lampPosition - position;
        const Floats offset = dot(toLight, offsetPerDepth);
        const Floats lift = select(0.0F > dot(n, toLight), 0.0F - offset, offset);
        const Vec3 projected = mapFromEye * mulAdd(toLight, shadowBias, mulAdd(n, lift, position));
        const Floats inverseW = 1.0F / projected.z;
        const Mask lit = load(strength, i) > 0.0F;
        store(inverseDepth, i, max(inverseW, minInverseDepth));
        store(texels.x, i, select(lit, mulAdd(projected.x * inverseW, side, -0.5F), 1.0F));
        store(texels.y, i, select(lit, mulAdd(projected.y * inverseW, -side, side - 0.5F), 1.0F));
    }
    locate<1>(texels, count, shadowMapSide, glm::ivec2(shadowMapSide) - glm::ivec2(4, 3));
    const float* const top = shadows.inverseDepthOf(lamp).data();
    const float* const middle = top + shadowMapSide;
    const float* const bottom = middle + shadowMapSide;
    for (std::size_t i = 0; i < count; i += lanes) {
        const std::int32_t* const index = texels.index.data() + i;
        const Floats here = load(inverseDepth, i);
        const Floats across = load(texels.x, i);
        const Floats down = load(texels.y, i);
        const Floats upper = litPart(top, index, here, across);
        const Floats outer = mulAdd(litPart(bottom, index, here, across) - upper, down, upper);
        store(visibility, i, (outer + litPart(middle, index, here, across)) * 0.25F);
    }
    for (std::size_t k = 0; k < texels.borderCount; ++k) {
        const std::size_t i = texels.border[k];
        visibility[i] = shadows.visibility(lamp, points.position[i], points.normal[i]);
    }
}

} // namespace spotlab::cpu::SPOTLAB_ISA
