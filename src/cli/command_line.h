#pragma once

#include <string>
#include <vector>

namespace spotlab::cli {

/// Runs the command that `words` spell, reports any failure on standard error, and returns the exit status.
int run(std::vector<std::string> words);

} // namespace spotlab::cli
