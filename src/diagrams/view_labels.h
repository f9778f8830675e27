#pragma once

#include "diagrams/palette.h"
#include "views/composition.h"

namespace spotlab {

/// What one of the two pictures is called.
struct SideLabel {
    const char* name;
    const char* textbookName;
    const char* meaning;
    Color color;
};

/// Of side `index`, drawn on `route`.
SideLabel labelOf(const Composition& composition, std::size_t index, const Route& route);

} // namespace spotlab
