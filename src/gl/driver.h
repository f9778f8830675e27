#pragma once

#include "frame/job.h"
#include "gl/offscreen.h"
#include "gl/programs/pixel_programs.h"

#include <functional>

namespace spotlab::gl {

/// Draws frames with the current OpenGL context, which must outlive it.
class Driver {
public:
    /// `surface` is the size of the context's own framebuffer: the window's, or a hidden one.
    Driver(Capabilities capabilities, glm::ivec2 surface)
        : capabilities_(std::move(capabilities)), surface_(surface) {}
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    ~Driver() = default;

    [[nodiscard]] const Capabilities& capabilities() const { return capabilities_; }
    [[nodiscard]] glm::ivec2 surface() const { return surface_; }
    void setSurface(glm::ivec2 size) { surface_ = size; }

    /// Has `draw` draw the jobs that bring their own program, which then need not read fixed-function state.
    void drawProgramsWith(std::function<void(const Frame&, GLuint program)> draw) {
        drawProgram_ = std::move(draw);
    }

    /// Uploads and compiles what a job needs. Returns why this driver cannot do it, or nothing if it can.
    /// For such a job, the functions below throw DriverError.
    std::string prepare(const Job& job);

    /// Draws on the surface with the picture's top left at `corner`, touching only what is within `clip`.
    void paint(const Job& job, glm::ivec2 corner, Rect clip);

    /// Draws offscreen, in as many tiles as the size needs, and reads the picture back.
    Image picture(const Job& job);

    /// The milliseconds that it takes to draw offscreen and finish, with nothing read back.
    double timeFrame(const Job& job);

    /// Has `draw` paint a whole frame with four samples a pixel, if the driver can, and with one if not.
    void multisampled(const std::function<void()>& draw);

private:
    void prepareOrThrow(const Job& job);
    void drawTile(const Job& job, Rect tile, glm::ivec2 lowerLeft);
    void drawOffscreen(const Job& job, const std::function<void(Rect tile)>& afterTile);

    Capabilities capabilities_;
    glm::ivec2 surface_;
    Uploads uploads_{capabilities_};
    PixelPrograms programs_{capabilities_, uploads_};
    Offscreen offscreen_;
    Offscreen multisampled_;
    std::function<void(const Frame&, GLuint program)> drawProgram_;
};

} // namespace spotlab::gl
