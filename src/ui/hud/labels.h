#pragma once

#include "diagrams/view_labels.h"
#include "ui/kit/cards.h"

// What names the views in a picture, in the window and in `render --labels` alike.

namespace spotlab::ui {

struct Labelling {
    std::array<Route, 2> routes;
    std::string hint; ///< follows the count of triangles
    std::optional<ErrorMetrics> metrics;
    bool brief = false; ///< in a lesson, whose text says the rest
};

/// Draws the names of the views, the divider and the legend. Returns the first row of pixels below them.
int drawLabels(const Composition& composition, Rect area, const Labelling& labelling);

} // namespace spotlab::ui
