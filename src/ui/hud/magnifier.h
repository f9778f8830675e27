#pragma once

#include "ui/canvas.h"

// Both versions of the spot under the pointer, drawn again four times as large.

namespace spotlab::ui {

void paintMagnifier(const Magnifier& magnifier, const Screen& screen, Canvas& canvas);
void outlineMagnifier(const Magnifier& magnifier, const Screen& screen);

} // namespace spotlab::ui
