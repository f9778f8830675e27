#pragma once

#include "cli/arguments.h"

// Each has a file of its own. They throw InputError or DriverError, and otherwise return the exit status.

namespace spotlab::cli {

enum Status { done = 0, didNotPass = 1, badInput = 2, noDriver = 3 };

Status window(const Arguments& arguments);
Status lab(const Arguments& arguments);
Status render(const Arguments& arguments);
Status probe(const Arguments& arguments);
Status compare(const Arguments& arguments);
Status calls(const Arguments& arguments);
Status check(const Arguments& arguments);
Status assignment(const Arguments& arguments);
Status handout(const Arguments& arguments);
Status lessons(const Arguments& arguments);
Status info(const Arguments& arguments);
Status bench(const Arguments& arguments);

/// Runs the command that `words` give, reports any failure on standard error, and returns the exit status.
int run(std::vector<std::string> words);

} // namespace spotlab::cli
