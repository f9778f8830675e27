#pragma once

#include "reference/figures.h"
#include "views/renderer.h"

#include <array>

// Two pictures into one. The window and `render` lay a view out by the same Composition; one paints its
// panes on the screen, and the other pastes them into an image.

namespace spotlab {

/// One of the two things being compared.
struct Side {
    Shading shading = Shading::vertex;
    GLuint program = 0; ///< a student's shader
};

/// Per vertex and per pixel, unless the shader lab says otherwise.
using Sides = std::array<Side, 2>;
constexpr Sides usualSides{{{Shading::vertex}, {Shading::pixel}}};

/// A shot and the overlays that go on it.
struct Staged {
    Shot shot;
    Sketch sketch;
};

struct Pane {
    std::size_t side = 0;
    Rect area; ///< where its whole picture lies
    Rect clip; ///< the part of that which shows
    std::shared_ptr<const Staged> staged;
};

struct Composition {
    Display display;
    Sides sides = usualSides;
    glm::ivec2 size{1};
    std::vector<Pane> panes; ///< never empty; for the difference, the two pictures that are subtracted

    [[nodiscard]] gl::Job jobOf(const Pane& pane) const;

    /// The pane that shows at `pixel`, or else the last.
    [[nodiscard]] const Pane& paneAt(glm::ivec2 pixel) const;

    [[nodiscard]] const Shot& shot() const { return panes.front().staged->shot; }
};

/// `selectedLight` is the one whose cone the overlays show.
Composition compose(const Scene& scene, Assets& assets, const ShotOptions& options, const Display& display,
                    std::size_t selectedLight = 0);

/// The finished picture. For the difference view, `figures` receives its measure.
Image pictureOf(const Composition& composition, Renderer& renderer, reference::Figures* figures = nullptr);

/// How far apart the two sides are, whatever the view.
reference::Figures figuresOf(const Composition& composition, Renderer& renderer);

/// The picture of a scene drawn `samples` times as large each way and averaged down, which smooths edges.
Image smoothPictureOf(const Scene& scene, Assets& assets, ShotOptions options, const Display& display,
                      Renderer& renderer, int samples);

} // namespace spotlab
