#pragma once

#include <string>
#include <vector>

namespace spotlab {

/// Where programs keep what they remember from one run to the next. Empty if the user has no such folder.
std::string stateFolder();

/// Where to start looking for a file: the user's own folder, and the top of each drive.
std::vector<std::string> startingFolders();

} // namespace spotlab
