#pragma once

#include <string_view>
#include <vector>

namespace spotlab {

/// A path that starts with this names something inside the program, not on disk.
constexpr std::string_view builtinPrefix = "builtin:";

struct BuiltinFile {
    std::string_view path; ///< as in "builtin:scenes/tower.toml"
    std::string_view bytes;
};

/// The shaders, scenes, lessons and fonts, sorted by path. cmake/Embed.cmake writes the definition.
const std::vector<BuiltinFile>& builtinFiles();

} // namespace spotlab
