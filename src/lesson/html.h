#pragma once

#include "lesson/cards.h"

// Cards and marks as HTML, for assets/cards.css to style. All text in them is escaped.

namespace spotlab {

std::string escaped(std::string_view text);

/// A <p> of the class `kind`, in the direction of its own script. Nothing if there is no text.
std::string paragraphOf(const char* kind, std::string_view text);

/// `description` is for a screen reader. With none, the drawing is hidden from it.
std::string svgOf(const Drawing& drawing, std::string_view description = {});

std::string htmlOf(const Cards& cards);

} // namespace spotlab
