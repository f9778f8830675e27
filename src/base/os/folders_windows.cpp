#include "base/os/folders.h"

#include <windows.h>

#include <cstdlib>
#include <filesystem>

namespace spotlab {
namespace {

std::string folderIn(const wchar_t* variable) {
    const wchar_t* value = _wgetenv(variable);
    return value != nullptr ? std::filesystem::path(value).u8string() : "";
}

} // namespace

std::string stateFolder() {
    return folderIn(L"LOCALAPPDATA");
}

std::vector<std::string> startingFolders() {
    std::vector<std::string> folders;
    if (std::string home = folderIn(L"USERPROFILE"); !home.empty())
        folders.push_back(std::move(home));
    const DWORD drives = GetLogicalDrives();
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        if ((drives >> (letter - 'A') & 1U) != 0)
            folders.push_back({letter, ':', '/'});
    }
    return folders;
}

} // namespace spotlab
