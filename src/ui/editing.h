#pragma once

#include "ui/state.h"

#include <functional>

// Every change to the scene in the window goes through these, so the scene is always one that a file could
// hold and OpenGL accepts. Each returns whether the change was made; if not, the user has been told why.

namespace spotlab::ui {

bool edit(State& state, const std::function<void(Scene&)>& change);

/// Brings the value into the key's range first.
bool setKey(State& state, Slot slot, Value value);

bool setPose(State& state, const Pose& pose);

/// Turns off what glLight cannot do, until unshelve(). With an `only`, just the keys of that name.
void shelve(State& state, std::string_view only = {});
bool unshelve(State& state, std::string_view only = {});

} // namespace spotlab::ui
