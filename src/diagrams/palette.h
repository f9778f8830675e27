#pragma once

#include "image/image.h"
#include "scene/display.h"

#include <cstdint>

namespace spotlab {

/// Red in the lowest byte and alpha in the highest, as Dear ImGui has it.
using Color = std::uint32_t;

constexpr Color rgba(Color red, Color green, Color blue, Color alpha = 255) {
    return red | green << 8U | blue << 16U | alpha << 24U;
}

constexpr Color withAlpha(Color color, Color alpha) {
    return (color & 0xFFFFFFU) | alpha << 24U;
}

inline Color colorOf(glm::vec3 color) {
    const Pixel levels = toPixel(color);
    return rgba(levels.r, levels.g, levels.b);
}

// No colour is the only cue for anything: a name, a dash or a place always says the same.
namespace palette {

// Amber always means per vertex, and cyan per pixel: a pair that survives colour blindness.
constexpr Color perVertex = rgba(255, 184, 77);
constexpr Color perPixel = rgba(92, 208, 255);

constexpr Color text = rgba(238, 241, 247);
constexpr Color faint = rgba(163, 173, 192);
constexpr Color question = rgba(255, 228, 130);
constexpr Color good = rgba(150, 235, 180);
constexpr Color bad = rgba(255, 140, 130);
constexpr Color notice = rgba(214, 178, 255);
constexpr Color rule = rgba(58, 66, 84);
constexpr Color card = rgba(10, 12, 19, 216);
constexpr Color panel = rgba(21, 24, 34);
constexpr Color well = rgba(12, 14, 22);
constexpr Color comment = rgba(130, 176, 150);

// Each term of the equation has one colour, which its arrows and its lines of code share.
constexpr Color ambient = rgba(170, 190, 225);
constexpr Color diffuse = rgba(110, 240, 140);
constexpr Color specular = rgba(255, 135, 205);
constexpr Color spot = rgba(255, 236, 90);
constexpr Color attenuation = rgba(190, 160, 255);

constexpr Color of(Focus term) {
    return std::array{text, ambient, diffuse, specular, spot, attenuation}[std::size_t(term)];
}

} // namespace palette
} // namespace spotlab
