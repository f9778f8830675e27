#pragma once

#include "controls/state.h"

#include <functional>

// The ways to find what spotlab can do, all made from the table of actions.

namespace spotlab::ui {

/// Something to do once the widgets are all declared, since it may change what they were made from.
using Deferred = std::function<void(State&)>;

/// The right-click menu. Returns what was chosen, if anything.
Deferred drawMenu(const State& state, bool opening);

int toolbarHeight();
Deferred drawToolbar(const State& state, Rect area);

/// The built-in lessons or scenes, as items of the open menu.
void offerDocuments(bool lessons, const State& state, Deferred& chosen);

void drawHelp(const State& state);

} // namespace spotlab::ui
