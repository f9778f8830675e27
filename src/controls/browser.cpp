#include "controls/browser.h"

#include "base/builtin.h"
#include "base/text.h"
#include "import/model.h"

#include <algorithm>

namespace spotlab::ui {

void Browser::enter(const std::string& path) {
    try {
        entries = listFolder(path);
    } catch (const InputError& error) {
        problem = error.what();
        return;
    }
    const auto unwanted = [](const FolderEntry& entry) {
        return entry.name.front() == '.' ||
               !(entry.isFolder || extensionOf(entry.name) == ".toml" || isModelFile(entry.name));
    };
    entries.erase(std::remove_if(entries.begin(), entries.end(), unwanted), entries.end());
    std::sort(entries.begin(), entries.end(), [](const FolderEntry& a, const FolderEntry& b) {
        return a.isFolder != b.isFolder ? a.isFolder : lowercase(a.name) < lowercase(b.name);
    });
    typed = folder = absolutePath(path);
    problem.clear();
}

std::vector<std::string> readRecents(const std::string& recentsFile) {
    constexpr std::size_t maxRecents = 8;
    std::vector<std::string> recents;
    try {
        const std::string text = readFile(recentsFile, textLimit);
        for (const std::string_view line : split(text, '\n')) {
            if (recents.size() < maxRecents && fileExists(std::string(line)))
                recents.emplace_back(line);
        }
    } catch (const InputError&) { // nothing has been opened yet
    }
    return recents;
}

void rememberRecent(const std::string& recentsFile, const std::string& path) {
    if (recentsFile.empty() || startsWith(path, builtinPrefix) || !fileExists(path) || contains(path, "\n"))
        return;
    const std::string newest = absolutePath(path);
    const std::vector<std::string> recents = readRecents(recentsFile);
    if (!recents.empty() && recents.front() == newest)
        return;
    std::string text = newest + "\n";
    for (const std::string& recent : recents)
        text += recent == newest ? "" : recent + "\n";
    try {
        makeFolder(folderOf(recentsFile));
        writeFile(recentsFile, text);
    } catch (const InputError&) {
    }
}

} // namespace spotlab::ui
