#pragma once

#include "reference/sampling.h"

namespace spotlab::reference {

/// Draws either view with no OpenGL, on all cores, shading each visible pixel once.
Image render(const Shot& shot, Shading shading, ShadowMaps& shadows);

} // namespace spotlab::reference
