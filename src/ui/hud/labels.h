#pragma once

#include "ui/kit/cards.h"
#include "views/composition.h"

// What names the views in a picture, in the window and in `render --labels` alike.

namespace spotlab::ui {

struct SideLabel {
    const char* name;
    const char* meaning;
    ImU32 color;
};

/// Of side `index`, drawn on `route`.
SideLabel labelOf(const Composition& composition, std::size_t index, const Route& route);

struct Labelling {
    std::array<Route, 2> routes;
    std::string hint; ///< follows the count of triangles
    std::optional<ErrorMetrics> metrics;
};

/// Draws the names of the views, the divider and the legend. Returns the first row of pixels below them.
int drawLabels(const Composition& composition, Rect area, const Labelling& labelling);

/// Adds those labels, and notes on whatever else differs between the views, to a finished picture.
void addLabels(Image& picture, const Composition& composition, const Labelling& labelling,
               const Scene& scene);

} // namespace spotlab::ui
