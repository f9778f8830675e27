#pragma once

#include "controls/screen.h"
#include "views/renderer.h"

// The parts of a Screen that need the window's fonts or its driver.

namespace spotlab::ui {

/// Needs fitted fonts.
Layout layOut(const State& state, const Cards& cards, glm::ivec2 window);

/// The rest, which may draw. A window and a framebuffer object can round a few pixels differently, so to be
/// `exact` the picture is finished offscreen.
void measure(Screen& screen, State& state, Renderer& renderer, bool exact);

} // namespace spotlab::ui
