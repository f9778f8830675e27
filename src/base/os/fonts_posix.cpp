#include "base/os/fonts.h"

#include "base/text.h"

#include <cstdlib>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

namespace spotlab {

std::vector<std::filesystem::path> fontFolders() {
    const auto variable = [](const char* name, const std::string& otherwise) {
        const char* value = std::getenv(name);
        return value != nullptr && *value != '\0' ? std::string(value) : otherwise;
    };
    const std::string home = variable("HOME", "");
    std::vector<std::filesystem::path> folders{variable("XDG_DATA_HOME", home + "/.local/share") + "/fonts",
                                               home + "/.fonts", "/usr/local/share/fonts", "/usr/share/fonts",
                                               // macOS
                                               home + "/Library/Fonts", "/Library/Fonts",
                                               "/System/Library/Fonts"};
    const std::string shared = variable("XDG_DATA_DIRS", "");
    for (const std::string_view folder : split(shared, ':')) {
        if (!folder.empty())
            folders.push_back(std::filesystem::path(folder) / "fonts");
    }
    return folders;
}

MappedFile mapFile(const std::filesystem::path& path) {
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return {};
    struct stat status {};
    const std::size_t size = fstat(file, &status) == 0 ? std::size_t(status.st_size) : 0;
    void* start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    if (start == MAP_FAILED)
        return {};
    return {{static_cast<unsigned char*>(start), [size](unsigned char* bytes) { munmap(bytes, size); }},
            size};
}

} // namespace spotlab
