#pragma once

#include "ui/state/state.h"

#include <functional>

// The two ways to find what spotlab can do, both made from the table of actions.

namespace spotlab::ui {

/// Something to do once the widgets are all declared, since it may change what they were made from.
using Deferred = std::function<void(State&)>;

/// The right-click menu. Returns what was chosen, if anything.
Deferred drawMenu(const State& state, bool opening);

void drawHelp(const State& state);

} // namespace spotlab::ui
