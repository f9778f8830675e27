#pragma once

#include "ui/text/font_file.h"

#include <map>
#include <string>

namespace spotlab::ui {

struct GlyphOutline {
    std::vector<Contour> contours;
    int advance = 0;
};

/// The bytes of a TrueType font whose line is one em high. Dear ImGui finds a glyph only by its character,
/// and a ligature or a joined form has none; so it is given a font that spotlab has made for the text on the
/// screen.
std::string trueTypeFont(const std::map<char32_t, GlyphOutline>& glyphs);

} // namespace spotlab::ui
