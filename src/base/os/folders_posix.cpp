#include "base/os/folders.h"

#include <cstdlib>

namespace spotlab {
namespace {

std::string folderIn(const char* variable) {
    const char* value = std::getenv(variable);
    return value != nullptr && value[0] == '/' ? value : "";
}

} // namespace

std::string stateFolder() {
    const std::string named = folderIn("XDG_STATE_HOME");
    const std::string home = folderIn("HOME");
    return !named.empty() || home.empty() ? named : home + "/.local/state";
}

std::vector<std::string> startingFolders() {
    const std::string home = folderIn("HOME");
    return home.empty() ? std::vector<std::string>{"/"} : std::vector<std::string>{home, "/"};
}

} // namespace spotlab
