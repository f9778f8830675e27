#pragma once

#include "diagrams/drawing.h"
#include "ui/kit/cards.h"

// Paints what src/diagrams draws.

namespace spotlab::ui {

void paint(ImDrawList& list, const Drawing& drawing, glm::vec2 corner);

/// A widget as wide as its window, with the figure's title over it.
void showFigure(const Figure& figure, float height);

/// One under the other, in all of the window's remaining height but `reserved`.
void showFigures(const std::vector<Figure>& figures, float reserved = 0);

} // namespace spotlab::ui
