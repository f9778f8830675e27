#pragma once

#include "controls/state.h"

namespace spotlab::ui {

/// Saves under a fresh name, or over the last save if nobody has touched that since.
void saveScene(State& state);

/// Returns whether it was saved; if not, the user has been told why.
bool saveSceneTo(State& state, const std::string& path);

void saveScreenshot(State& state, const Image& image);

/// What the names of saved files start with.
std::string savingStem(const State& state);

} // namespace spotlab::ui
