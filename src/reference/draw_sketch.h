#pragma once

#include "scene/shot.h"
#include "scene/sketch.h"

namespace spotlab::reference {

/// Draws `sketch` over a picture of `shot`.
void drawSketch(Image& picture, const Shot& shot, const Sketch& sketch);

} // namespace spotlab::reference
