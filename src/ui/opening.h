#pragma once

#include "controls/state.h"

namespace spotlab::ui {

/// The dialogue for State::browser.
void openDialogue(State& state);

} // namespace spotlab::ui
