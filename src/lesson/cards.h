#pragma once

#include "diagrams/drawing.h"
#include "diagrams/equation.h"
#include "lesson/lesson.h"
#include "lesson/listings.h"

// What explains a picture: marks over it, and cards beside and under it. The window, `render`, handouts and
// the web page all show these.

namespace spotlab {

/// What is to be explained.
struct Topic {
    Aside aside = Aside::none;
    Focus focus = Focus::none;
    bool vectors = false;
    std::size_t light = 0; ///< the selected one

    /// Whether the card is as wide as the picture, and so goes under it.
    [[nodiscard]] bool wide() const {
        return aside == Aside::equation || aside == Aside::calls || aside == Aside::shader;
    }

    /// Whether a probed point gets a card of its own. It does not where it serves another.
    [[nodiscard]] bool hasProbeCard() const {
        return aside == Aside::none || aside == Aside::sweep ||
               (wide() && aside != Aside::equation && !vectors);
    }
};

/// With no `focus`, a term that is shown alone has it.
Topic topicOf(Aside aside, Focus focus, const Display& display, std::size_t light = 0);

struct Cards {
    // Beside the picture. A sweep takes time, so its plots are left to the caller.
    std::string why; ///< the probe's sentence
    std::vector<Figure> figures;

    // Under it.
    Equation equation;
    Listing listing;
};

/// `earlier` is the slide's. `reading` is of the probed point in `frame`.
Cards cardsOf(const Topic& topic, const Frame& frame, const std::optional<cpu::Reading>& reading,
              const Frame* earlier);

/// The frame of a slide's `earlier` scene, to compare code with.
Frame earlierFrame(Scene earlier, const Scene& now, Assets& assets, const FrameOptions& options);

/// What lies over one view's picture: the probe with its row or its vectors, and the names of the lights.
Drawing marksOf(const Topic& topic, const Scene& scene, const Frame& frame, Shading shading,
                const std::optional<cpu::Reading>& reading, float textHeight);

} // namespace spotlab
