#pragma once

#include "frame/frame.h"

// The few lines of code that a lesson step is about.

namespace spotlab {

struct CodeLine {
    std::string text;
    Focus term = Focus::none; ///< which gives it its colour
    bool highlighted = false;
};

struct Listing {
    std::string title;
    std::vector<CodeLine> lines;
};

// The lines of `focus` are highlighted, and those that differ from the `earlier` frame's, if there is one.
Listing callsListing(const Frame& frame, const Frame* earlier, std::size_t light, Focus focus);
Listing shaderListing(const Frame& frame, const Frame* earlier, Focus focus);

/// All the lines of spotlab's shader, each with the term that it computes.
std::vector<CodeLine> shaderLines(std::string_view source);

} // namespace spotlab
