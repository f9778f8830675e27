#include "cpu/sampling.h"

#include "cpu/raster.h"

#include <algorithm>

namespace spotlab::cpu {
namespace {

/// Each from 0 to 1, even if it was NaN.
glm::vec2 saturated(glm::vec2 uv) {
    return {uv.x > 0 ? std::min(uv.x, 1.0F) : 0, uv.y > 0 ? std::min(uv.y, 1.0F) : 0};
}

/// The texel whose centre is just before `uv`, which may be -1, and how far past that centre `uv` is.
std::pair<glm::ivec2, glm::vec2> texelBefore(glm::vec2 uv, glm::ivec2 size) {
    const glm::vec2 at = saturated(uv) * glm::vec2(size) + 0.5F;
    const glm::ivec2 next(at);
    return {next - 1, at - glm::vec2(next)};
}

glm::vec3 bilinear(const Image& image, glm::ivec2 a, glm::ivec2 b, glm::vec2 t) {
    const auto row = [&](int y) {
        return glm::mix(glm::vec3(image.at(a.x, y)), glm::vec3(image.at(b.x, y)), t.x);
    };
    return glm::mix(row(a.y), row(b.y), t.y) * (1 / 255.0F);
}

} // namespace

glm::vec3 sampleTexture(const Image& texture, glm::vec2 uv) {
    return sampleBilinear(texture, uv);
}

glm::vec3 sampleCookie(const Lamp& lamp, glm::vec3 position) {
    const glm::vec4 projected = lamp.cookieFromEye * glm::vec4(position, 1);
    const auto [a, t] = texelBefore(glm::vec2(projected) / projected.w, lamp.cookie->size());
    return bilinear(*lamp.cookie, glm::max(a, 0), glm::min(a + 1, lamp.cookie->size() - 1), t);
}

void ShadowMaps::update(const Frame& frame) {
    for (const Lamp& lamp : frame.lamps) {
        if (!lamp.shadow)
            continue;
        if (ShadowMapKey key(frame, lamp); !(key == maps_[lamp.index].key))
            maps_[lamp.index] = {std::move(key), inverseDepthMap(frame.parts, lamp.shadow->view)};
    }
}

float ShadowMaps::visibility(const Lamp& lamp, glm::vec3 position, glm::vec3 n) const {
    const Shadow& shadow = *lamp.shadow;
    const glm::vec3 toLight = glm::vec3(lamp.eyePosition) - position;
    const float texel = shadow.texelSlope * -glm::dot(toLight, lamp.eyeAxis);
    const glm::vec3 lifted =
        position + (glm::dot(n, toLight) < 0 ? -n : n) * shadowNormalOffset * texel + toLight * shadowBias;
    const glm::vec4 projected = shadow.mapFromEye * glm::vec4(lifted, 1);
    const float inverseDepth = 1 / std::min(projected.w, shadow.view.farPlane);

    // The shader's four filtered taps, half a texel each way, come to these weights over three texels by
    // three.
    const glm::vec2 uv = glm::vec2(projected.x, projected.w - projected.y) / projected.w;
    const auto [first, t] = texelBefore(uv - 0.5F / shadowMapSide, glm::ivec2(shadowMapSide));
    const std::array<glm::vec2, 3> weights{(1.0F - t) / 2.0F, glm::vec2(0.5F), t / 2.0F};
    const auto clamped = [](int start, std::size_t offset) {
        return std::size_t(std::clamp(start + int(offset), 0, shadowMapSide - 1));
    };
    float lit = 0;
    for (std::size_t y = 0; y < 3; ++y) {
        const float* row = &maps_[lamp.index].inverseDepth[clamped(first.y, y) * shadowMapSide];
        for (std::size_t x = 0; x < 3; ++x)
            lit += inverseDepth >= row[clamped(first.x, x)] ? weights[x].x * weights[y].y : 0;
    }
    return lit;
}

} // namespace spotlab::cpu
