#pragma once

#include "cli/arguments.h"

// No command writes over a file that it reads, by whatever name or link. These throw InputError instead.

namespace spotlab::cli {

void requireNotInput(const std::string& output, const std::vector<std::string>& inputs);

/// The inputs are the scene, those of its steps, their images, and their models with all that those name.
void requireNotInput(const std::string& output, const Subject& subject);

} // namespace spotlab::cli
