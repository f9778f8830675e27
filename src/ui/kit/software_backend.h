#pragma once

#include "image/image.h"

#include <imgui.h>

namespace spotlab::ui {

struct Atlas {
    unsigned char* alpha = nullptr;
    glm::ivec2 size{0};
};

/// Draws Dear ImGui's triangles into an image with no OpenGL, so that `render --labels` has the window's
/// own labels on any renderer.
void rasteriseUi(Image& image, const ImDrawData& data, const Atlas& atlas);

} // namespace spotlab::ui
