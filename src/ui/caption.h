#pragma once

#include "ui/state.h"

// A lesson's text, under the picture.

namespace spotlab::ui {

/// The height that its longest step needs, so that the picture keeps its size from step to step.
int captionHeight(const State& state, int width);

/// Returns the way that the user asked to turn the page, or 0.
int drawCaption(const State& state, Rect area);

} // namespace spotlab::ui
