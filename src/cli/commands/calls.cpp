#include "cli/commands.h"

#include "gl/calls.h"

#include <fmt/format.h>

namespace spotlab::cli {

Status calls(const Arguments& arguments) {
    fmt::print("{}", gl::callsAsC(openSubject(arguments).makeFrame()));
    return done;
}

} // namespace spotlab::cli
