#pragma once

#include "controls/state.h"
#include "ui/screen.h"

namespace spotlab::ui {

/// Draws, from the row `top` down, whatever else differs between the two views or is missing from them.
/// Returns whether the user clicked the badge of the features that glLight lacks.
bool drawBadges(const State& state, const Screen& screen, const gl::Capabilities& capabilities, int top);

/// Draws the messages at the foot of the picture: a toast, a failed reload, the shader lab's, progress.
void drawMessages(const State& state, const Screen& screen);

/// All the text in those, and in the rest of the window, that a user may have written.
std::string usersText(const State& state);

/// The height of a lesson's text under the picture: that of its longest step, so that the picture keeps its
/// size from step to step. It is `compact` when a wide card needs some of the room.
int captionHeight(const State& state, int width, bool compact);

/// Draws that text. Returns the way that the user asked to turn the page, or 0.
int drawCaption(const State& state, Rect area, bool compact);

} // namespace spotlab::ui
