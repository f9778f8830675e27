#pragma once

#include "lesson/cards.h"

// The card under the picture, which is as wide as the window: the equation, or a few lines of code.

namespace spotlab::ui {

/// 0 if there is no such card.
int stripHeight(const Cards& cards, int width);

void drawStrip(const Cards& cards, Rect area);

} // namespace spotlab::ui
