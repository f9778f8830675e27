#pragma once

#include "ui/kit/gui.h"
#include "ui/kit/theme.h"
#include "ui/text/layout.h"

#include <vector>

// Text over the picture, on dark cards that keep it readable on anything. A user's text goes through these
// and widgets.h, and so is never taken as a format string or as one of ImGui's "##" identifiers.

namespace spotlab::ui {

struct Line {
    Face face;
    ImU32 color;
    std::string text; ///< a line with none takes no room
};
using Lines = std::vector<Line>;

/// `shrink` scales the text down.
glm::vec2 sizeOf(const Lines& lines, float wrapWidth, float shrink = 1);

/// If the lines `fillWidth`, those that run from right to left start at its right end.
void drawLines(ImDrawList& list, const Lines& lines, glm::vec2 corner, float wrapWidth, float shrink = 1,
               bool fillWidth = false);

/// Draws a card of at most `maxWidth` with its `pivot`, from (0, 0) to (1, 1), at `anchor`.
Rect drawCard(const Lines& lines, glm::vec2 anchor, glm::vec2 pivot, float maxWidth);

/// Makes `area` a button. Returns whether it was clicked.
bool hotspot(const char* id, Rect area);

/// The gap between a card and the edge of the picture, or the next card.
float margin();

/// The point `part` of the way across and down `area`, kept a margin() inside it.
glm::vec2 anchorIn(Rect area, glm::vec2 part);

} // namespace spotlab::ui
