#include "format/open.h"

#include "base/builtin.h"
#include "base/decode.h"
#include "base/files.h"
#include "base/spelling.h"
#include "base/text.h"
#include "format/model_scene.h"
#include "frame/parts.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

Document documentAround(const std::string& modelPath, Assets& assets, Progress& progress) {
    Document document;
    Scene& scene = document.scene;
    scene.objects.emplace_back().model = scene.file =
        startsWith(modelPath, builtinPrefix) ? modelPath : absolutePath(modelPath);
    assets.load(scene, progress);
    dressLoneModel(scene, assets);
    return document;
}

Document completed(Document document, const std::vector<Setting>& settings, Assets& assets,
                   Progress& progress) {
    changeScene(document.scene, settings, assets, document.warnings);
    assets.load(document.scene, progress);
    requireTriangleLimit(document.scene, assets);
    for (std::string& warning : assets.takeWarnings())
        document.warnings.push_back(std::move(warning));
    return document;
}

} // namespace

void changeScene(Scene& scene, const std::vector<Setting>& settings, Assets& assets, Warnings& warnings) {
    if (settings.empty())
        return;
    const Scene before = scene;
    applySettings(scene, settings, warnings);
    if (followLoneModel(scene, before, assets))
        applySettings(scene, settings, warnings); // those of the lamp and the camera still win
}

const std::vector<BuiltinDocument>& builtinDocuments() {
    static const std::vector<BuiltinDocument> documents = [] {
        std::vector<BuiltinDocument> found;
        for (const BuiltinFile& file : builtinFiles()) {
            const std::string path(file.path);
            if (extensionOf(path) != ".toml")
                continue;
            // A lesson's file starts with its place in the course: "1-vanishing.toml". A letter
            // after the number puts a lesson between two others, which keep their numbers.
            const std::string stem = stemOf(path);
            const bool isLesson = contains(path, "lessons/");
            found.push_back({isLesson ? stem.substr(stem.find('-') + 1) : stem, path, isLesson});
        }
        return found;
    }();
    return documents;
}

std::string titleOf(const BuiltinDocument& document) {
    return parseDocument(readText(document.path), document.path).scene.title;
}

const BuiltinDocument* builtinDocumentNamed(const std::string& name) {
    for (const BuiltinDocument& document : builtinDocuments()) {
        if (document.name == lowercase(name) || stemOf(document.path) == lowercase(name))
            return &document;
    }
    return nullptr;
}

std::string findDocument(const std::string& name) {
    if (fileExists(name))
        return name;
    if (const BuiltinDocument* document = builtinDocumentNamed(name))
        return document->path;
    if (name.find_first_of("./\\") != std::string::npos || !fileStamp(name).empty())
        return name; // reading it will say what is wrong
    throw InputError(
        name,
        "there is no such file, and no built-in scene or lesson of that name (`spotlab lessons` lists them)" +
            didYouMean(name, namesIn(builtinDocuments())));
}

Document openDocument(const std::string& name, const std::vector<Setting>& settings, Assets& assets,
                      Progress& progress) {
    const std::string path = findDocument(name);
    if (extensionOf(path) == ".frag")
        throw InputError(
            path, "this is a shader, not a scene; `spotlab lab` opens it and `spotlab check` grades it");
    if (isModelFile(path))
        return completed(documentAround(path, assets, progress), settings, assets, progress);
    const DecodedText file = decode(readFile(path, textLimit));
    if (file.guessedLine == 0 || file.text.find('\0') != std::string::npos) // or it is no text at all
        return completed(parseDocument(file.text, path), settings, assets, progress);

    const std::string where = fmt::format("{}:{}", path, file.guessedLine);
    try {
        Document document = completed(parseDocument(file.text, path), settings, assets, progress);
        document.warnings.insert(document.warnings.begin(), where + ": warning: " + file.doubt());
        return document;
    } catch (const InputError& error) { // a wrong guess breaks strings and file names
        throw InputError(fmt::format("{}\n{}", error.what(), where),
                         "this may be the cause: " + file.doubt());
    }
}

} // namespace spotlab
