#pragma once

#include "scene/document.h"
#include "scene/keys.h"

#include <toml++/toml.h>

#include <functional>

// From TOML nodes to the values of a scene: the part of reading that files and --set share.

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

} // namespace spotlab
