#pragma once

#include "lesson/cards.h"
#include "ui/state/state.h"

namespace spotlab::ui {

/// How the window is shared out. The panel and a lesson's text never cover the picture: it shrinks.
struct Layout {
    Rect picture;
    Rect side;
    Rect strip; ///< under those two
    Rect caption;
    Rect toolbar;
    float minAspect = 0; ///< keeps in view what a narrowed picture would lose
};

/// Needs fitted fonts.
Layout layOut(const State& state, const Cards& cards, glm::ivec2 window);

/// What is worked out from the State for one picture in the window.
struct Screen {
    Layout layout;
    Composition composition;
    std::array<Route, 2> routes;   ///< of each side, when it was last shown
    std::optional<Image> finished; ///< the whole picture, where it is made offscreen as `render` makes it
    std::optional<ErrorMetrics> metrics;
    std::optional<cpu::Reading> probe; ///< in the first pane
    std::vector<Drawing> marks;        ///< over each pane
    Cards cards;

    /// Where a pane's whole picture lies in the window.
    [[nodiscard]] Rect areaOf(const Pane& pane) const {
        return {layout.picture.corner + pane.area.corner, pane.area.size};
    }
    [[nodiscard]] Rect clipOf(const Pane& pane) const {
        return {layout.picture.corner + pane.clip.corner, pane.clip.size};
    }
    [[nodiscard]] const Pane& paneAt(glm::vec2 point) const {
        return composition.paneAt(glm::ivec2(point) - layout.picture.corner);
    }
};

/// The quick part: enough for events to be applied to.
void arrange(Screen& screen, State& state, const Layout& layout, bool withOverlays);

/// The rest, which may draw. A window and a framebuffer object can round a few pixels differently, so to be
/// `exact` the picture is finished offscreen.
void measure(Screen& screen, State& state, Renderer& renderer, bool exact);

Topic topicOf(const State& state);

} // namespace spotlab::ui
