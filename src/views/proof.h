#pragma once

#include "gl/driver.h"

#include <map>

namespace spotlab {

/// Finds out whether a driver really evaluates the equation. An old card links a shader that is too large for
/// it, reports no error, and draws black or red. With too many lights, its fixed function draws nothing.
/// Only the pixels show this, so each configuration draws a few that are compared with the CPU's.
class Prover {
public:
    /// Whether the driver draws the configuration of `frame` correctly in one pass. The answer is remembered.
    /// Once the lights are proved with attenuation, no number that can be dragged needs a new proof.
    bool prove(gl::Driver& driver, const Frame& frame, Shading shading);

private:
    bool provePart(gl::Driver& driver, const Frame& frame, const Part& part, Shading shading);

    Assets assets_;
    std::map<std::string, bool> results_; ///< by configuration
};

} // namespace spotlab
