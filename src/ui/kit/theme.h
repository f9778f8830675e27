#pragma once

#include <glm/glm.hpp>
#include <imgui.h>

namespace spotlab::ui {

namespace palette {
// Amber always means per vertex, and cyan per pixel: a pair that survives colour blindness.
constexpr ImU32 perVertex = IM_COL32(255, 184, 77, 255);
constexpr ImU32 perPixel = IM_COL32(92, 208, 255, 255);
constexpr ImU32 text = IM_COL32(238, 241, 247, 255);
constexpr ImU32 faint = IM_COL32(163, 173, 192, 255);
constexpr ImU32 question = IM_COL32(255, 228, 130, 255);
constexpr ImU32 good = IM_COL32(150, 235, 180, 255);
constexpr ImU32 bad = IM_COL32(255, 140, 130, 255);
constexpr ImU32 notice = IM_COL32(214, 178, 255, 255);
constexpr ImU32 rule = IM_COL32(58, 66, 84, 255);
constexpr ImU32 card = IM_COL32(10, 12, 19, 216);
constexpr ImU32 panel = IM_COL32(21, 24, 34, 255);
constexpr ImU32 comment = IM_COL32(130, 176, 150, 255);
} // namespace palette

inline ImVec2 im(glm::vec2 point) {
    return {point.x, point.y};
}
inline glm::vec2 vec(ImVec2 point) {
    return {point.x, point.y};
}
inline ImU32 colorOf(glm::vec3 color) {
    return ImGui::ColorConvertFloat4ToU32({color.r, color.g, color.b, 1});
}

ImGuiStyle styleAt(float scale);

} // namespace spotlab::ui
