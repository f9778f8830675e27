#pragma once

#include "gl/offscreen.h"
#include "gl/pixel_programs.h"
#include "scene/sketch.h"

#include <functional>

namespace spotlab::gl {

/// One picture to draw.
struct Job {
    const Shot& shot;
    Shading shading;
    const Sketch* sketch = nullptr;
    GLuint program = 0; ///< a student's, to stand in for spotlab's own per pixel
};

/// Draws shots with the current OpenGL context, which must outlive it.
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

    /// Why this driver cannot do a job, or nothing if it can. The rest throw DriverError in that case.
    std::string obstacleTo(const Job& job);

    /// Draws on the surface with the picture's top left at `corner`, touching only what is within `clip`.
    void paint(const Job& job, glm::ivec2 corner, Rect clip);

    /// Draws out of sight, in as many tiles as the size needs, and reads the picture back.
    Image picture(const Job& job);

    /// The milliseconds that it takes to draw out of sight and finish, with nothing read back.
    double timeFrame(const Job& job);

    /// Has `draw` paint a whole frame with four samples a pixel, if the driver can, and with one if not.
    void multisampled(const std::function<void()>& draw);

private:
    void prepare(const Job& job);
    void drawTile(const Job& job, Rect tile, glm::ivec2 lowerLeft);
    void drawOutOfSight(const Job& job, const std::function<void(Rect tile)>& afterTile);

    Capabilities capabilities_;
    glm::ivec2 surface_;
    Uploads uploads_{capabilities_};
    PixelPrograms programs_{capabilities_, uploads_};
    Offscreen offscreen_;
    Offscreen multisampled_;
};

} // namespace spotlab::gl
