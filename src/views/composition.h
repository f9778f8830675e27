#pragma once

#include "image/error_metrics.h"
#include "views/cpu_renderer.h"

#include <array>

// Two pictures into one. The window and `render` lay a view out by the same Composition; one paints its
// panes on the screen, and the other pastes them into an image.

namespace spotlab {

/// One of the two things being compared.
struct Side {
    Shading shading = Shading::vertex;
    unsigned program = 0;     ///< a student's shader
    bool placeholder = false; ///< the program is only there until the student's first runs
};

/// Per vertex and per pixel, unless the shader lab says otherwise.
using Sides = std::array<Side, 2>;
constexpr Sides usualSides{{{Shading::vertex}, {Shading::pixel}}};

/// A frame and the overlays that go on it.
struct PaneContent {
    Frame frame;
    OverlayLines overlay;
};

struct Pane {
    std::size_t side = 0;
    Rect area; ///< where its whole picture lies
    Rect clip; ///< the part of that which shows
    std::shared_ptr<const PaneContent> content;
};

struct Composition {
    Display display;
    Sides sides = usualSides;
    glm::ivec2 size{1};
    std::vector<Pane> panes; ///< never empty; for the difference, the two pictures that are subtracted

    [[nodiscard]] Job jobOf(const Pane& pane) const;

    /// The pane that shows at `pixel`, or else the last.
    [[nodiscard]] const Pane& paneAt(glm::ivec2 pixel) const;

    [[nodiscard]] bool shows(std::size_t side) const {
        return panes.front().side == side || panes.back().side == side;
    }
    [[nodiscard]] const Frame& frame() const { return panes.front().content->frame; }
};

/// `selectedLight` is the one whose cone the overlays show.
Composition compose(const Scene& scene, Assets& assets, const FrameOptions& options, const Display& display,
                    std::size_t selectedLight = 0);

/// The finished picture. For the difference view, `metrics` receives its measure.
Image pictureOf(const Composition& composition, CpuRenderer& renderer, ErrorMetrics* metrics = nullptr);

/// How far apart the two sides are, whatever the view.
ErrorMetrics metricsOf(const Composition& composition, CpuRenderer& renderer);

/// The picture of a scene drawn `samples` times as large each way and averaged down, which smooths edges.
Image smoothPictureOf(const Scene& scene, Assets& assets, FrameOptions options, Display display,
                      CpuRenderer& renderer, int samples);

} // namespace spotlab
