#pragma once

#include "controls/state.h"

// Opening, reloading and stepping through what the window shows.

namespace spotlab::ui {

/// Starts to open a file, or a built-in scene or lesson.
void open(State& state, const std::string& name, Loader::Then then = Loader::Then::start);

/// Opens the dialogue, in the folder of the file that is shown.
void browse(State& state);

/// Shows what has finished loading, and reloads a file that was saved. A failure keeps the scene on screen.
/// Returns whether anything changed.
bool pollDocument(State& state);

/// Undoes every edit: back to the file, or to the lesson's step.
void reset(State& state);

/// Goes to a lesson's step, counted from 0, with its answer shown.
void showStep(State& state, std::size_t step);

/// PageDown (1) and PageUp (-1).
void turnPage(State& state, int way);

/// What PageDown would do, in a few words; nothing if it is not worth saying.
std::string nextPageHint(const State& state);

} // namespace spotlab::ui
