#pragma once

#include "controls/state.h"
#include "lesson/cards.h"
#include "views/composition.h"

namespace spotlab::ui {

/// How the window is shared out. The panel and a lesson's text never cover the picture: it shrinks.
struct Layout {
    Rect picture;
    Rect side;
    Rect strip; ///< under those two
    Rect caption;
    Rect toolbar;
    float minAspect = 0; ///< keeps in view what a narrowed picture would lose
    float unit = 1;      ///< the width of a thin line, in pixels
};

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

Topic topicOf(const State& state);

/// Needs the screen's `probe`.
Cards cardsOf(State& state, const Screen& screen);

void startSweep(State& state, const Screen& screen);

/// Sentences on what the picture lacks, or why it looks as it does.
std::vector<std::string> noticesOf(const State& state, const Screen& screen);

struct Magnifier {
    Rect spot;                  ///< in the window
    std::array<Rect, 2> lenses; ///< one for each side
};

/// Nothing if the pointer is not over the picture.
std::optional<Magnifier> magnifierAt(const Screen& screen, glm::vec2 pointer);

/// What each lens shows.
PaneContent contentOf(const Magnifier& magnifier, const Screen& screen);

} // namespace spotlab::ui
