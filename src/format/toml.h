#pragma once

#include "format/document.h"
#include "scene/keys.h"

#include <toml++/toml.h>

#include <functional>

// From text to TOML, and from TOML to the values of a scene: the reading that files and --set share.

namespace spotlab {

/// Where TOML came from.
struct TomlSource {
    std::string folder;                                     ///< what its paths are relative to
    std::function<std::string(const toml::node&)> originOf; ///< where a node is, for a message
};

/// What a node says, taken as a value of `kind`. `name` is for messages.
Value readValue(const toml::node& node, Kind kind, std::string_view name, const TomlSource& source);

/// Checks and stores one key of a table, or all the keys under it if it is "material". Returns their slots.
std::vector<Slot> readKey(Scene& scene, Table table, std::size_t index, const std::string& name,
                          const toml::node& node, const TomlSource& source);

/// The entries of a table in the order of the file, with keys in lower case.
std::vector<std::pair<std::string, const toml::node*>> entriesOf(const toml::table& table);

/// The message for a key that is not among `known`.
std::string unknownKey(std::string_view name, std::string_view place,
                       const std::vector<std::string_view>& known);

Step readStep(const toml::table& table, const TomlSource& source);

/// Parses TOML as people type it: keys, true and false may be in any letter case, and paths may have
/// backslashes. Throws InputError at "file:line", naming the mistake if it is a common one.
toml::table parseToml(const std::string& text, const std::string& file);

/// A table whose one key, "value", holds what `text` says, if that is a TOML value.
std::optional<toml::table> parseTomlValue(const std::string& text);

/// Names a common mistake in a line that is not TOML, such as a decimal comma; or returns nothing.
std::string commonMistakeIn(const std::string& line);

} // namespace spotlab
