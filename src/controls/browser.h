#pragma once

#include "base/files.h"

// Finding a file to open: the folder that is looked at, and the files that were opened before.

namespace spotlab::ui {

struct Browser {
    std::string folder;
    std::string typed;                ///< in the field for a path
    std::vector<FolderEntry> entries; ///< folders first, and of the files only those that can be opened
    std::vector<std::string> recents;
    std::string problem;

    /// Stays where it is, with a `problem`, if the folder cannot be read.
    void enter(const std::string& path);
};

/// The newest first, without those that are gone.
std::vector<std::string> readRecents(const std::string& recentsFile);

/// Does nothing for a built-in name, or if the list cannot be written: that is not worth an interruption.
void rememberRecent(const std::string& recentsFile, const std::string& path);

} // namespace spotlab::ui
