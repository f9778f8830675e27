#pragma once

#include "frame/frame.h"
#include "frame/overlay_lines.h"

namespace spotlab {

/// One picture to draw.
struct Job {
    const Frame& frame;
    Shading shading;
    const OverlayLines* overlay = nullptr;
    unsigned program = 0; ///< a student's OpenGL program, to replace spotlab's own per pixel
    bool passPerLight = false;
};

} // namespace spotlab
