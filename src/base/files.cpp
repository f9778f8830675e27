#include "base/files.h"

#include "base/builtin.h"
#include "base/error.h"
#include "base/os/system.h"
#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <random>

namespace spotlab {
namespace {

namespace fs = std::filesystem;

std::string lastFailure() {
    return std::generic_category().message(errno);
}

std::error_code writeDirectly(const fs::path& path, std::string_view bytes) {
    errno = 0;
    std::ofstream file(path, std::ios::binary);
    file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    file.close();
    return file ? std::error_code() : std::error_code(errno != 0 ? errno : EIO, std::generic_category());
}

std::error_code writeAndRename(const fs::path& path, std::string_view bytes) {
    const fs::path draft = path.parent_path() / fmt::format(".spotlab-{:08x}.tmp", std::random_device()());
    std::error_code error = writeDirectly(draft, bytes);
    std::error_code ignored;
    if (!error) {
        if (const fs::file_status earlier = fs::status(path, ignored); fs::exists(earlier))
            fs::permissions(draft, earlier.permissions(), ignored);
        flushToDisk(draft.u8string());
        fs::rename(draft, path, error);
    }
    if (error)
        fs::remove(draft, ignored);
    return error;
}

/// `path` with each part that does not exist replaced by one that differs only in case, where there is one.
fs::path matchCase(const fs::path& path) {
    std::error_code error;
    if (fs::exists(path, error) || !path.has_filename())
        return path;
    const fs::path folder = matchCase(path.parent_path());
    const std::string wanted = lowercase(path.filename().u8string());
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        if (lowercase(entry->path().filename().u8string()) == wanted)
            return entry->path();
    }
    return folder / path.filename();
}

} // namespace

std::optional<std::string_view> findBuiltin(std::string_view path) {
    for (const BuiltinFile& file : builtinFiles()) {
        if (file.path == path)
            return file.bytes;
    }
    return std::nullopt;
}

std::string readFile(const std::string& path, const SizeLimit& limit) {
    if (const auto builtin = findBuiltin(path))
        return std::string(*builtin);
    const auto refuseOver = [&](std::uintmax_t size) {
        if (size > limit.bytes)
            throw InputError(path, fmt::format("this file is over the limit of {}", limit.description));
    };
    const fs::path native = fs::u8path(path);
    std::error_code error;
    if (fs::is_directory(native, error))
        throw InputError(path, "this is a folder; name a file in it");
    std::ifstream file(native, std::ios::binary);
    if (!file)
        throw InputError(path, "cannot be read: " + lastFailure());

    std::string bytes;
    if (const std::uintmax_t size = fs::file_size(native, error); !error) {
        refuseOver(size);
        bytes.reserve(static_cast<std::size_t>(size));
    }
    std::array<char, 65536> block{}; // a pipe has no size to ask for
    while (file.read(block.data(), block.size()) || file.gcount() > 0) {
        refuseOver(bytes.size() + static_cast<std::size_t>(file.gcount()));
        bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
    }
    if (file.bad())
        throw InputError(path, "cannot be read: " + lastFailure());
    return bytes;
}

std::string readText(const std::string& path) {
    return decodeText(readFile(path, textLimit));
}

void writeFile(const std::string& path, std::string_view bytes) {
    fs::path native = fs::u8path(path);
    std::error_code error;
    const fs::file_status status = fs::status(native, error);
    if (fs::is_directory(status))
        throw InputError(path, "cannot be written: this is a folder; name a file in it");
    if (fs::is_regular_file(status)) {
        if (const fs::path behindLinks = fs::canonical(native, error); !error)
            native = behindLinks;
    }
    // A device or a pipe must be written to, not replaced.
    error = fs::is_other(status) ? writeDirectly(native, bytes) : writeAndRename(native, bytes);
    if (error == std::errc::no_such_file_or_directory)
        throw InputError(path, "cannot be written: there is no folder " + folderOf(path));
    if (error)
        throw InputError(path, "cannot be written: " + error.message());
}

void makeFolder(const std::string& path) {
    std::error_code error;
    fs::create_directories(fs::u8path(path), error);
    if (error)
        throw InputError(path, "the folder cannot be made: " + error.message());
}

std::vector<FolderEntry> listFolder(const std::string& path) {
    std::vector<FolderEntry> entries;
    std::error_code error;
    for (fs::directory_iterator entry(fs::u8path(path), error), end; !error && entry != end;
         entry.increment(error)) {
        std::error_code unknown;
        entries.push_back({entry->path().filename().u8string(), entry->is_directory(unknown)});
    }
    if (error)
        throw InputError(path, "this folder cannot be read: " + error.message());
    return entries;
}

bool fileExists(const std::string& path) {
    std::error_code error;
    const fs::file_status status = fs::status(fs::u8path(path), error);
    return findBuiltin(path) || (fs::exists(status) && !fs::is_directory(status));
}

std::string fileStamp(const std::string& path) {
    std::error_code error;
    const auto time = fs::last_write_time(fs::u8path(path), error);
    if (error)
        return {};
    return fmt::format("{} {}", static_cast<long long>(time.time_since_epoch().count()),
                       fs::file_size(fs::u8path(path), error));
}

std::string freshPath(const std::string& stem, std::string_view extension) {
    for (int number = 1;; ++number) {
        std::string path = fmt::format("{}-{}{}", stem, number, extension);
        if (fileStamp(path).empty())
            return path;
    }
}

std::string resolvePath(const std::string& folder, std::string_view written) {
    std::string path(written);
    if (path.empty() || startsWith(lowercase(path), builtinPrefix))
        return lowercase(path);
    std::replace(path.begin(), path.end(), '\\', '/');
    const fs::path joined = fs::u8path(folder) / fs::u8path(path);
    if (startsWith(folder, builtinPrefix))
        return joined.lexically_normal().generic_u8string();
    constexpr std::size_t longestPath = 4096;
    return path.size() > longestPath ? path
                                     : matchCase(fs::u8path(absolutePath(joined.u8string()))).u8string();
}

std::string relativePath(const std::string& path, const std::string& folder) {
    if (startsWith(path, builtinPrefix))
        return path;
    std::error_code error;
    const fs::path relative = fs::relative(fs::u8path(path), fs::u8path(absolutePath(folder)), error);
    return error || relative.empty() ? path : relative.generic_u8string();
}

std::string absolutePath(const std::string& path) {
    std::error_code error;
    const fs::path absolute = fs::absolute(fs::u8path(path.empty() ? "." : path), error);
    const fs::path canonical = fs::weakly_canonical(absolute, error);
    return (error ? absolute : canonical).u8string();
}

std::string folderOf(const std::string& path) {
    return fs::u8path(path).parent_path().u8string();
}

std::string fileNameOf(const std::string& path) {
    return fs::u8path(path).filename().u8string();
}

std::string stemOf(const std::string& path) {
    return fs::u8path(path).stem().u8string();
}

std::string extensionOf(const std::string& path) {
    return lowercase(fs::u8path(path).extension().u8string());
}

} // namespace spotlab
