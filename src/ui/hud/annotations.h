#pragma once

#include "lesson/cards.h"
#include "ui/hud/labels.h"

// The probe, its vectors and the lights' names over a picture, in the window and in `render` alike.

namespace spotlab::ui {

/// One drawing for each pane.
std::vector<Drawing> marksOf(const Composition& composition, const Scene& scene, const Topic& topic,
                             const std::optional<cpu::Reading>& reading);

void drawMarks(const std::vector<Drawing>& marks, const Composition& composition, Rect area);

struct Annotations {
    Topic topic;
    std::optional<cpu::Reading> reading;
    std::optional<Labelling>
        labelling; ///< with it come the lights' names, and what else differs between the views
};

/// Draws them into a finished picture, with no OpenGL.
void annotate(Image& picture, const Composition& composition, const Scene& scene,
              const Annotations& annotations);

} // namespace spotlab::ui
