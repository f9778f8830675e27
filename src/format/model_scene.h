#pragma once

#include "frame/assets.h"

// The scene that a model file gets when it is opened by itself: whatever its size and shape, it stands on a
// coarse floor, and the rim of a beam crosses both, so that there is something for Space to show.

namespace spotlab {

/// Adds the floor and the lights to a scene of one model.
void dressLoneModel(Scene& scene, Assets& assets);

bool isLoneModel(const Scene& scene);

/// If a lone model has been turned, moved or scaled since `before`, the floor, the beam and the camera follow
/// it. Returns whether they did.
bool followLoneModel(Scene& scene, const Scene& before, Assets& assets);

} // namespace spotlab
