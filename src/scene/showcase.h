#pragma once

#include "scene/assets.h"

namespace spotlab {

/// Lights a scene of one model, whatever its size and shape, so that there is something for Space to show.
void showOff(Scene& scene, Assets& assets);

} // namespace spotlab
