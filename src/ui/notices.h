#pragma once

#include "ui/frame.h"

namespace spotlab::ui {

/// Draws, from the row `top` down, whatever else differs between the two views or is missing from them.
/// Returns whether the user clicked the badge of the features that glLight lacks.
bool drawBadges(const State& state, const Frame& frame, const gl::Capabilities& capabilities, int top);

/// Draws the messages at the foot of the picture: a toast, a failed reload, the shader lab's, progress.
void drawMessages(const State& state, const Frame& frame);

/// All the text in those, and in the rest of the window, that a user may have written.
std::string usersText(const State& state);

} // namespace spotlab::ui
