#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Paths are UTF-8 strings. Reading also accepts the "builtin:" paths of base/builtin.h.

namespace spotlab {

struct SizeLimit {
    std::uintmax_t bytes;
    const char* description;
};
constexpr SizeLimit textLimit{std::uintmax_t{1} << 20U, "1 MiB for a scene, lesson or shader file"};
constexpr SizeLimit assetLimit{std::uintmax_t{1} << 30U, "1 GiB for a model or image file"};

/// Throws InputError if the file cannot be read or is over the limit.
std::string readFile(const std::string& path, const SizeLimit& limit);

/// A scene, lesson or shader file, decoded by decodeText().
std::string readText(const std::string& path);

/// The contents of a built-in file, if there is one at `path`.
std::optional<std::string_view> findBuiltin(std::string_view path);

/// Writes all of `bytes` or throws InputError; after a failure an earlier file at `path` is still whole.
void writeFile(const std::string& path, std::string_view bytes);

/// Creates a folder and its parents, or throws InputError.
void makeFolder(const std::string& path);

struct FolderEntry {
    std::string name;
    bool isFolder = false;
};

/// In no order. Throws InputError if the folder cannot be read.
std::vector<FolderEntry> listFolder(const std::string& path);

bool fileExists(const std::string& path);

/// Differs after a save, whether that was in place or by renaming. Empty while there is no such file.
std::string fileStamp(const std::string& path);

/// The first of "stem-1.ext", "stem-2.ext", ... that does not exist.
std::string freshPath(const std::string& stem, std::string_view extension);

/// Where `written`, a path found in a file in `folder`, leads. As on Windows, where it may have been
/// written, backslashes separate folders and letter case need not match.
std::string resolvePath(const std::string& folder, std::string_view written);

/// `path` as a file in `folder` should refer to it.
std::string relativePath(const std::string& path, const std::string& folder);

std::string absolutePath(const std::string& path);
std::string folderOf(const std::string& path);
std::string fileNameOf(const std::string& path);
std::string stemOf(const std::string& path);
/// In lower case, with its dot.
std::string extensionOf(const std::string& path);

} // namespace spotlab
