#pragma once

#include "scene/image.h"

namespace spotlab {

/// The colour for a signed difference from -1 to 1: blue for too dark, black for none and orange for too
/// bright. The pair is told apart with every common kind of colour blindness.
glm::vec3 differenceColor(float amount);

/// Where `first` is darker or brighter than `second`, by the channel that differs most, times `gain`.
Image difference(const Image& first, const Image& second, float gain);

} // namespace spotlab
