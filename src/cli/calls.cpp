#include "cli/commands.h"

#include "gl/calls.h"

#include <fmt/core.h>

namespace spotlab::cli {

Status calls(const Arguments& arguments) {
    fmt::print("{}", gl::callsAsC(openSubject(arguments).shoot()));
    return done;
}

} // namespace spotlab::cli
