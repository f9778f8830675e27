#pragma once

#include <string>

namespace spotlab {

/// The bytes of one of a model's files in the form that Assimp reads rightly. Text is decoded, and an OBJ
/// or MTL file gets its keywords in their usual case. Throws InputError, with the line, for faults that
/// Assimp would misread in silence, report with no line, or take all memory over.
std::string tidyModelFile(std::string bytes, const std::string& path);

} // namespace spotlab
