#pragma once

#include "image/image.h"
#include "ui/text/atlas.h"

#include <imgui.h>

namespace spotlab::ui {

/// Draws Dear ImGui's triangles into an image with no OpenGL, so that `render --labels` has the window's
/// own labels on any renderer.
void rasteriseUi(Image& image, const ImDrawData& data, const Atlas& atlas);

} // namespace spotlab::ui
