#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace spotlab {

/// Something the user gave cannot be used. `where` is "file:line", a file, or an argument.
class InputError : public std::runtime_error {
public:
    InputError(const std::string& where, const std::string& what) : std::runtime_error(where + ": " + what) {}
};

/// There is no display or driver for what was asked. The message says what to try.
class DriverError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Whole messages about input that was used, but is probably not what its author meant.
using Warnings = std::vector<std::string>;

} // namespace spotlab
