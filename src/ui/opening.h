#pragma once

#include "ui/state/state.h"

namespace spotlab::ui {

/// Opens the dialogue, in the folder of the file that is shown.
void browse(State& state);

/// The dialogue for State::browser.
void openDialogue(State& state);

} // namespace spotlab::ui
