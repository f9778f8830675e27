#pragma once

#include "controls/saving.h"

namespace spotlab::ui {

/// The dialogue that State::saveAs opens. It asks before it replaces a file.
void saveAsDialogue(State& state);

} // namespace spotlab::ui
