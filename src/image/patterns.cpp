#include "image/image.h"

#include "base/error.h"
#include "base/text.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

// The built-in cookies and textures. Each is a colour as a function of (u, v); the textures tile.

namespace spotlab {
namespace {

/// A fixed random number from 0 to 1 for each cell of a grid that repeats every `period` cells.
float cellValue(glm::ivec2 cell, int period) {
    const glm::uvec2 wrapped((cell % period + period) % period);
    std::uint32_t bits = wrapped.x * 7919U + wrapped.y * 104729U + 1;
    for (int round = 0; round < 3; ++round)
        bits = (bits ^ (bits >> 15U)) * 0x9E3779B1U;
    return float(bits >> 16U) / 65535;
}

float mottle(glm::vec2 uv, int cells) {
    const glm::vec2 at = uv * float(cells);
    const glm::ivec2 cell(glm::floor(at));
    const glm::vec2 t = glm::smoothstep(0.0F, 1.0F, glm::fract(at));
    const auto row = [&](int y) {
        return glm::mix(cellValue(cell + glm::ivec2(0, y), cells), cellValue(cell + glm::ivec2(1, y), cells),
                        t.x);
    };
    return glm::mix(row(0), row(1), t.y);
}

glm::vec3 flashlight(glm::vec2 uv) {
    const float radius = glm::length(2.0F * uv - 1.0F);
    const auto ring = [&](float at, float width) {
        return std::exp(-(radius - at) * (radius - at) / (width * width));
    };
    const float level = 0.3F + 0.7F * ring(0, 0.3F) + 0.45F * ring(0.5F, 0.09F) + 0.35F * ring(0.82F, 0.05F);
    return glm::vec3(1, 0.97F, 0.9F) * level * (1 - glm::smoothstep(0.9F, 1.0F, radius));
}

/// Arched at the top, so that it shows which way up a cookie is.
glm::vec3 window(glm::vec2 uv) {
    const glm::vec2 at(std::abs(uv.x - 0.5F), uv.y - 0.38F);
    const float inFrame = std::min(0.29F - glm::length(glm::vec2(at.x, std::min(at.y, 0.0F))), 0.5F - at.y);
    const float offBars = glm::compMin(glm::abs(glm::vec3(at.x, at.y, at.y - 0.25F))) - 0.012F;
    return glm::vec3(glm::smoothstep(0.0F, 0.012F, std::min(inFrame, offBars)));
}

glm::vec3 checker(glm::vec2 uv) {
    const glm::ivec2 cell(uv * 8.0F);
    return glm::vec3((cell.x + cell.y) % 2 == 0 ? 1.0F : 0.4F);
}

/// Courses of blocks with joints between, every other course moved along by half a block.
float masonry(glm::vec2 uv, glm::ivec2 blocks, float joint) {
    glm::vec2 at = uv * glm::vec2(blocks);
    at.x += int(at.y) % 2 == 0 ? 0 : 0.5F;
    const glm::vec2 toJoint = (0.5F - glm::abs(glm::fract(at) - 0.5F)) / glm::vec2(blocks);
    const float tone = 0.78F + 0.22F * cellValue({int(at.x) % blocks.x, int(at.y)}, 64);
    return tone * glm::mix(0.55F, 1.0F, glm::smoothstep(0.0F, joint, glm::compMin(toJoint)));
}

glm::vec3 stone(glm::vec2 uv) {
    return glm::vec3(masonry(uv, {4, 8}, 0.011F) * (0.8F + 0.12F * mottle(uv, 16) + 0.08F * mottle(uv, 64)));
}

glm::vec3 planks(glm::vec2 uv) {
    const float grain = mottle({uv.x, uv.y * 16}, 6);
    return glm::vec3(1, 0.8F, 0.6F) * masonry(uv, {1, 8}, 0.008F) * (0.78F + 0.22F * grain);
}

struct Pattern {
    std::string_view name;
    glm::vec3 (*color)(glm::vec2 uv);
};
constexpr std::array<Pattern, 5> patterns{{{"builtin:flashlight", flashlight},
                                           {"builtin:window", window},
                                           {"builtin:checker", checker},
                                           {"builtin:stone", stone},
                                           {"builtin:planks", planks}}};

} // namespace

std::vector<std::string_view> patternPaths() {
    return namesIn(patterns);
}

Image makePattern(const std::string& path) {
    constexpr int side = 256;
    for (const Pattern& pattern : patterns) {
        if (pattern.name != path)
            continue;
        Image image({side, side});
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x)
                image.at(x, y) = toPixel(pattern.color((glm::vec2(x, y) + 0.5F) / float(side)));
        }
        return image;
    }
    throw InputError(path, "there is no such built-in image; there are " + listed(patternPaths(), "and"));
}

} // namespace spotlab
