#pragma once

#include "cpu/sampling.h"
#include "frame/frame.h"
#include "frame/overlay_lines.h"

namespace spotlab::cpu {

struct Kernels;

/// Draws either view with no OpenGL, on all cores, shading each visible pixel once.
Image render(const Frame& frame, Shading shading, ShadowMaps& shadows);

/// The same with one of supportedKernels(), rather than the fastest.
Image render(const Frame& frame, Shading shading, ShadowMaps& shadows, const Kernels& kernels);

/// Draws `overlay` over a picture of `frame`.
void drawOverlay(Image& picture, const Frame& frame, const OverlayLines& overlay);

} // namespace spotlab::cpu
