#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <vector>

// Where the system keeps its fonts: see fonts_posix.cpp and fonts_windows.cpp.

namespace spotlab {

/// The folders of the system's fonts and the user's own. Some may not exist.
std::vector<std::filesystem::path> fontFolders();

struct MappedFile {
    std::shared_ptr<const unsigned char> bytes; ///< null if the file cannot be read
    std::size_t size = 0;
};

/// Maps a file into memory, so that asking a font of 20 MB for one character reads only a few pages.
MappedFile mapFile(const std::filesystem::path& path);

} // namespace spotlab
