#pragma once

#include "controls/state.h"

#include <functional>

// Every change to the scene in the window goes through these, so the scene is always one that a file could
// hold and OpenGL accepts. Each returns whether the change was made; if not, the user has been told why.

namespace spotlab::ui {

bool edit(State& state, const std::function<void(Scene&)>& change);

/// Brings the value into the key's range first.
bool setKey(State& state, Slot slot, Value value);

bool setPose(State& state, const Pose& pose);

/// Turns off what glLight cannot do, until restoreBeyondGl(). With an `only`, just the keys of that name.
void suspendBeyondGl(State& state, std::string_view only = {});
bool restoreBeyondGl(State& state, std::string_view only = {});

// The changes that one key press makes. Each shows the new value; `way` is 1 or -1.
void stepRefine(State& state, int way);
void stepCutoff(State& state, int way);
void stepExponent(State& state, int way);
void stepAttenuation(State& state, int way);
void switchLight(State& state);
void selectNextLight(State& state);
void switchShadows(State& state);
void switchBeyondGl(State& state);

} // namespace spotlab::ui
