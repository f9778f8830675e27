#pragma once

#include "ui/frame.h"
#include "ui/menu.h"

// The side of the window: the panel with its tabs, or one of their parts alone, as a click on a pixel or a
// lesson's step asks. Each tab has its own file.

namespace spotlab::ui {

/// Returns what must wait until the widgets are all declared, if anything.
Deferred drawSide(State& state, const Frame& frame, const gl::Capabilities& capabilities);

Deferred lightsTab(State& state, const Shot& shot);
void lightPlots(const State& state, const Shot& shot, float heightInUnits);

void sceneTab(State& state, const Shot& shot, const gl::Capabilities& capabilities);

void callsPane(State& state, const Shot& shot, const gl::Capabilities& capabilities);
void shaderPane(const State& state, const Frame& frame);

void probeTab(State& state, const Frame& frame);
/// Marks the probed pixel and its triangle on the picture.
void outlineProbe(const Frame& frame);

void figuresTab(State& state, const Frame& frame);
void sweepPlots(State& state, const Frame& frame);
void startSweep(State& state, const Frame& frame);

} // namespace spotlab::ui
