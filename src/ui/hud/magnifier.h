#pragma once

#include "ui/canvas.h"

// Both versions of the spot under the pointer, drawn again four times as large.

namespace spotlab::ui {

struct Magnifier {
    Rect spot;                  ///< in the window
    std::array<Rect, 2> lenses; ///< one for each side
};

/// Nothing if the pointer is not over the picture.
std::optional<Magnifier> magnifierAt(const Screen& screen, glm::vec2 pointer);

void paintMagnifier(const Magnifier& magnifier, const Screen& screen, Canvas& canvas);
void outlineMagnifier(const Magnifier& magnifier, const Screen& screen);

} // namespace spotlab::ui
