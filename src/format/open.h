#pragma once

#include "format/document.h"
#include "frame/assets.h"

namespace spotlab {

/// The name of the scene that `spotlab` opens with no argument.
constexpr std::string_view openingScene = "teapot";

struct BuiltinDocument {
    std::string name; ///< as typed on the command line
    std::string path;
    bool isLesson = false;
};

/// The scenes by name, and the lessons in the order in which they are taught.
const std::vector<BuiltinDocument>& builtinDocuments();

/// Null if there is none. A lesson also goes by its number and name, as in "1-vanishing".
const BuiltinDocument* builtinDocumentNamed(const std::string& name);

/// Its `title`.
std::string titleOf(const BuiltinDocument& document);

/// The path that a SCENE argument stands for: a file if there is one, or else a built-in scene or lesson.
std::string findDocument(const std::string& name);

/// Opens a SCENE argument, and loads into `assets` all that it refers to. A model file gets a scene of
/// its own, framed and lit. `settings` are applied first, so that they can supply what the file lacks.
Document openDocument(const std::string& name, const std::vector<Setting>& settings, Assets& assets,
                      Progress& progress);

/// applySettings(), after which a model that was opened by itself is still on its floor and in its beam.
void changeScene(Scene& scene, const std::vector<Setting>& settings, Assets& assets, Warnings& warnings);

} // namespace spotlab
