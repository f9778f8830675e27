#pragma once

#include "cpu/probe.h"
#include "diagrams/drawing.h"
#include "views/sweep.h"

namespace spotlab {

// `probed`, if given, is marked with a ring.
Figure spotPlot(const Lamp& lamp, const cpu::ProbedLight* probed);
Figure attenuationPlot(const Lamp& lamp, const Frame& frame, const cpu::ProbedLight* probed);

/// The brightness of both views along the probe's row of pixels.
Figure rowPlot(const cpu::Reading& reading);

/// The error and the frame time against the number of triangles. None if there are no rows.
std::vector<Figure> sweepPlots(const std::vector<Comparison>& rows);

/// A slice through the probed triangle, along its edge that is nearest to the point: first with colours
/// interpolated, and then with normals.
std::vector<Figure> crossSections(const cpu::Probe& probe);

} // namespace spotlab
