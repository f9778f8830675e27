#include "base/os/fonts.h"

#include <cstdlib>

#include <windows.h>

namespace spotlab {

std::vector<std::filesystem::path> fontFolders() {
    std::vector<std::filesystem::path> folders;
    if (const wchar_t* windows = _wgetenv(L"WINDIR"))
        folders.push_back(std::filesystem::path(windows) / "Fonts");
    if (const wchar_t* user = _wgetenv(L"LOCALAPPDATA"))
        folders.push_back(std::filesystem::path(user) / "Microsoft" / "Windows" / "Fonts");
    return folders;
}

MappedFile mapFile(const std::filesystem::path& path) {
    HANDLE file = CreateFileW(path.c_str(), GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_DELETE, nullptr,
                              OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return {};
    LARGE_INTEGER size{};
    HANDLE mapping = GetFileSizeEx(file, &size) != 0
                         ? CreateFileMappingW(file, nullptr, PAGE_READONLY, 0, 0, nullptr)
                         : nullptr;
    CloseHandle(file);
    if (mapping == nullptr)
        return {};
    void* start = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
    CloseHandle(mapping); // the view keeps it open
    if (start == nullptr)
        return {};
    return {{static_cast<unsigned char*>(start), [](unsigned char* bytes) { UnmapViewOfFile(bytes); }},
            std::size_t(size.QuadPart)};
}

} // namespace spotlab
