#pragma once

#include "ui/screen.h"

namespace spotlab::ui {

/// Paints pictures of the scene on the window's surface, whichever of driver and CPU draws them.
class Canvas {
public:
    Canvas(gl::Driver& driver, Renderer& renderer) : driver_(driver), renderer_(renderer) {}

    /// While things are `moving`, a slow CPU draws fewer pixels.
    void paint(const Screen& screen, bool moving);

    void paint(const Job& job, Rect area, Rect clip, bool moving = false);

    /// Draws a pixel of each side if its programs have changed, since a driver compiles on first use and
    /// that would otherwise delay the key press which asks for it.
    void warmUp(const Composition& composition);

    /// Whether the last frame was drawn with fewer pixels, and must be drawn again in full.
    [[nodiscard]] bool lowResolution() const { return lowResolution_; }

private:
    Image cpuPicture(const Job& job, bool moving);

    gl::Driver& driver_;
    Renderer& renderer_;
    double cpuMsPerPixel_ = 0;
    bool lowResolution_ = false;
    std::string warmedUp_;
};

} // namespace spotlab::ui
