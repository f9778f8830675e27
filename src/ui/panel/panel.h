#pragma once

#include "ui/hud/menu.h"
#include "ui/screen.h"

// The side of the window: the panel with its tabs, or one of their parts alone, as a click on a pixel or a
// lesson's step asks. Each tab has its own file.

namespace spotlab::ui {

/// Returns what must wait until the widgets are all declared, if anything.
Deferred drawSide(State& state, const Screen& screen, const gl::Capabilities& capabilities);

Deferred lightsTab(State& state, const Frame& frame);

void sceneTab(State& state, const Frame& frame, const gl::Capabilities& capabilities);

void callsPane(State& state, const Frame& frame, const gl::Capabilities& capabilities);
void shaderPane(const State& state, const Screen& screen);

void probeTab(State& state, const Screen& screen);

void metricsTab(State& state, const Screen& screen);
void sweepPane(State& state, const Screen& screen);

} // namespace spotlab::ui
