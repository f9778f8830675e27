#pragma once

#include "reference/corners.h"
#include "reference/probe.h"

namespace spotlab::reference {

/// One sentence on the main reason why a probe's two colours differ. `corners` are the triangle's
/// positions and normals.
std::string explain(const Probe& probe, const Shot& shot, const Material& material,
                    const CornerValues& corners);

} // namespace spotlab::reference
