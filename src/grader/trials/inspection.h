#pragma once

#include "grader/trials/trials.h"

// What can be found out about a shader apart from its lighting, by asking the driver.

namespace spotlab::grader {

/// A sentence for each loop that does not end in one of the trials. A copy of the shader with a counter in
/// each loop is run, which ends whatever happens: a real card would hang, and llvmpipe stops in silence.
std::vector<std::string> endlessLoopsIn(const Shader& shader, const Assignment& assignment,
                                        const Source& solution, const std::vector<Setup>& setups);

/// A sentence for each kind of uniform, sampler or attribute that is active and never set. Those that the
/// solution also leaves at zero are meant to be.
std::vector<std::string> unsetInputsOf(const Shader& student, const Shader& solution,
                                       const Assignment& assignment);

/// A sentence for each varying that the fragment shader reads and the vertex shader does not write.
std::vector<std::string> unwrittenVaryingsOf(const Sources& sources);

/// An old card may link a shader that is too large for it, and draw black or red in its place. This tells
/// that from a shader that does draw black or red.
bool driverReplaces(Shader& shader, const Assignment& assignment, const Source& solution, const Setup& setup);

} // namespace spotlab::grader
