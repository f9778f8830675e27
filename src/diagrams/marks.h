#pragma once

#include "cpu/probe.h"
#include "diagrams/drawing.h"

// What is drawn over a picture to point at things in it. `drawing` has the picture's size.

namespace spotlab {

/// The probed point's triangle, with the corners A, B and C.
void markTriangle(Drawing& drawing, const cpu::Probe& probe, const Viewpoint& view);

/// A ring round the point.
void markPoint(Drawing& drawing, const cpu::Probe& probe, const Viewpoint& view);

/// The equation's vectors for `light`, where the view evaluates them: at the triangle's corners, or at the
/// probed point. With a `focus`, there are only n, l and those of that term.
void markVectors(Drawing& drawing, const cpu::Probe& probe, const cpu::ProbedLight* light,
                 const Viewpoint& view, Shading shading, Focus focus);

/// The names of the lights that have `label`, each under its pool.
void markLightNames(Drawing& drawing, const Scene& scene, const Frame& frame);

} // namespace spotlab
