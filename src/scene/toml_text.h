#pragma once

#include <toml++/toml.h>

#include <optional>
#include <string>

namespace spotlab {

/// Parses TOML as people type it: keys, true and false may be in any letter case, and paths may have
/// backslashes. Throws InputError at "file:line", naming the slip if it is a common one.
toml::table parseToml(const std::string& text, const std::string& file);

/// A table whose one key, "value", holds what `text` says, if that is a TOML value.
std::optional<toml::table> parseTomlValue(const std::string& text);

/// Names a common slip in a line that is not TOML, such as a decimal comma; or returns nothing.
std::string slipIn(const std::string& line);

} // namespace spotlab
