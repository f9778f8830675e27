#pragma once

#include "ui/text/fallback_fonts.h"

// From characters to glyphs. FriBidi puts the text in order, and HarfBuzz joins and places its glyphs.

namespace spotlab::ui {

/// Whether the first letter of `paragraph` is of a script that runs right to left. HTML's dir="auto" decides
/// so too.
bool startsRightToLeft(std::u32string_view paragraph);

/// The glyphs of one line, from left to right. They are those of `own` where it has them. For a character
/// that no font has, the glyph has no font, and its `index` is the script.
std::vector<Glyph> shape(std::u32string_view line, bool rightToLeft, const FontFile& own,
                         FallbackFonts& fallbacks);

} // namespace spotlab::ui
