#pragma once

#include "diagrams/palette.h"

#include <imgui.h>

namespace spotlab::ui {

static_assert(rgba(1, 2, 3, 4) == IM_COL32(1, 2, 3, 4));

inline ImVec2 im(glm::vec2 point) {
    return {point.x, point.y};
}
inline glm::vec2 vec(ImVec2 point) {
    return {point.x, point.y};
}

ImGuiStyle styleAt(float scale);

} // namespace spotlab::ui
