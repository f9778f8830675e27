#pragma once

#include "ui/state/state.h"

namespace spotlab::ui {

/// Saves under a fresh name, or over the last save if nobody has touched that since.
void saveScene(State& state);

/// The dialogue that State::saveAs opens. It asks before it replaces a file.
void saveAsDialogue(State& state);

void saveScreenshot(State& state, const Image& image);

/// What the names of saved files start with.
std::string savingStem(const State& state);

} // namespace spotlab::ui
