#pragma once

#include "ui/state.h"

// The changes that one key press makes to the scene. Each shows the new value; `way` is 1 or -1.

namespace spotlab::ui {

void stepRefine(State& state, int way);
void stepCutoff(State& state, int way);
void stepExponent(State& state, int way);
void stepAttenuation(State& state, int way);
void switchLight(State& state);
void selectNextLight(State& state);
void switchShadows(State& state);
void switchBeyondGl(State& state);

} // namespace spotlab::ui
