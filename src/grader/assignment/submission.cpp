#include "grader/assignment/submission.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "grader/shader/glsl_text.h"

#include <algorithm>
#include <filesystem>

namespace spotlab {
namespace {

namespace fs = std::filesystem;

enum class Stage { none, vertex, fragment };

Stage stageOf(const std::string& path) {
    const std::string extension = extensionOf(path);
    if (extension == ".vert" || extension == ".vs" || extension == ".vsh")
        return Stage::vertex;
    if (extension == ".frag" || extension == ".fs" || extension == ".fsh")
        return Stage::fragment;
    if (extension != ".glsl")
        return Stage::none;

    const std::string code = grader::withoutComments(readText(path));
    if (grader::hasWord(code, "gl_Position"))
        return Stage::vertex;
    if (grader::hasWord(code, "gl_FragColor"))
        return Stage::fragment;
    const std::string name = lowercase(stemOf(path));
    if (contains(name, "frag"))
        return Stage::fragment;
    if (contains(name, "vert") || startsWith(name, "vshader") || extensionOf(name) == ".vs")
        return Stage::vertex;
    return grader::hasWord(code, "main") ? Stage::fragment : Stage::none;
}

/// The shaders in a folder; or if it has none, those in the folders within, as an unpacked archive has.
std::vector<std::string> shadersIn(const fs::path& folder, int depth) {
    std::vector<std::string> files;
    std::vector<fs::path> folders;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        const std::string name = entry->path().filename().u8string();
        std::error_code ignored;
        if (name[0] == '.' || name == "__MACOSX")
            continue;
        if (entry->is_directory(ignored))
            folders.push_back(entry->path());
        else if (stageOf(entry->path().u8string()) != Stage::none)
            files.push_back(entry->path().u8string());
    }
    if (error)
        throw InputError(folder.u8string(), "this folder cannot be read: " + error.message());
    if (files.empty() && depth > 0) {
        for (const fs::path& inner : folders) {
            const std::vector<std::string> found = shadersIn(inner, depth - 1);
            files.insert(files.end(), found.begin(), found.end());
        }
    }
    std::sort(files.begin(), files.end());
    return files;
}

} // namespace

Submission submissionAt(const std::string& path, const std::string& vertex) {
    std::error_code ignored;
    const bool isFolder = fs::is_directory(fs::u8path(path), ignored);
    const std::vector<std::string> files = isFolder ? shadersIn(fs::u8path(path), 3) : std::vector{path};
    if (files.empty())
        throw InputError(path, "there is no shader in this folder. Its name must end in .frag, .vert, .fs, "
                               ".vs, .fsh, .vsh or .glsl");
    Submission submission;
    for (const std::string& file : files) {
        readText(file);
        const bool isVertex = stageOf(file) == Stage::vertex;
        std::string& stage = isVertex ? submission.vertex : submission.fragment;
        if (!stage.empty())
            throw InputError(path, inQuotes(fileNameOf(stage)) + " and " + inQuotes(fileNameOf(file)) +
                                       " are both " + (isVertex ? "vertex" : "fragment") +
                                       " shaders; leave only the one to be graded");
        stage = file;
    }
    if (submission.vertex.empty() && !vertex.empty()) {
        readText(vertex);
        submission.vertex = vertex;
    }
    return submission;
}

} // namespace spotlab
