#pragma once

#include "base/error.h"
#include "scene/display.h"
#include "scene/scene.h"

#include <optional>
#include <string>
#include <vector>

// Scene and lesson files: reading, changing by "KEY=VALUE", and writing. Bad input throws InputError.

namespace spotlab {

/// A "KEY=VALUE" from --set or from a lesson step.
struct Setting {
    std::string text;
    std::string origin; ///< for messages
    std::string folder; ///< what a path in it is relative to
};

/// What a lesson step can put beside the picture.
enum class Aside { none, sweep, plots, calls, shader, equation, section, picture };
inline const std::vector<std::string_view> asideNames{"none",   "sweep",    "plots",   "calls",
                                                      "shader", "equation", "section", "picture"};

/// One [[step]] of a lesson. What it leaves out stays as the steps before it left it.
struct Step {
    std::string text;
    std::string question;
    std::string answer;
    std::string scene; ///< another scene to go on with
    std::vector<Setting> settings;
    std::optional<View> view;
    std::optional<Term> term;
    std::optional<Overlays> overlays;

    // These last for the one step.
    std::optional<glm::vec3> probe; ///< a point in the world to explain
    std::optional<float> time;      ///< a moment to hold the animation at
    Aside aside = Aside::none;
    Focus focus = Focus::none;

    std::string origin;
};

inline const std::vector<std::string_view> stepKeyNames{"text",  "question", "answer", "scene",
                                                        "set",   "view",     "term",   "overlays",
                                                        "probe", "time",     "show",   "focus"};

/// A scene, and if it is a lesson, its steps.
struct Document {
    Scene scene;
    std::vector<Step> steps;
    Warnings warnings;
};

/// `text` is already decoded. `file` names it in messages, and its folder is where paths start.
Document parseDocument(const std::string& text, const std::string& file);

/// Applies all of them, and then checks that the scene still makes sense as a whole.
void applySettings(Scene& scene, const std::vector<Setting>& settings, Warnings& warnings);

/// The scene as a file to be kept in `folder`. Keys at their defaults are left out.
std::string sceneText(const Scene& scene, const std::string& folder);

} // namespace spotlab
