#pragma once

#include "controls/browser.h"
#include "controls/loader.h"
#include "lesson/lesson.h"
#include "scene/keys.h"
#include "views/sweep.h"

#include <set>

namespace spotlab::ui {

class Lab; // it needs a driver, so only the window has one

enum class Tab { lights, scene, code, probe, metrics };

/// Something said for a moment over the picture.
struct Toast {
    std::string text;
    double until = 0;
    bool isError = false;
};

/// Keys put back to their defaults for now, with the values to bring back.
using Suspended = std::vector<std::pair<Slot, Value>>;

/// Everything that the window or the web page shows. Actions and widgets change it, and each frame is drawn
/// from it.
struct State {
    // What is open.
    Source source;
    std::string stamp; ///< of its file, when it was last read
    Document document;
    Assets assets;
    std::vector<Beat> beats;
    std::size_t beat = 0;
    std::optional<Loader> loader;
    std::shared_ptr<Lab> lab;
    bool againstRightAnswer = false; ///< what the lab compares with, as opposed to fixed function
    std::string problem;             ///< why the last reading failed, until one succeeds

    // The scene as edited, and how it is shown.
    Scene scene;
    Scene sceneBeforeEdit;
    Suspended suspended;
    Display display;
    std::size_t light = 0; ///< the selected ones
    std::size_t object = 0;
    double seconds = 0; ///< of animation
    bool paused = false;
    std::optional<glm::vec3> probe; ///< in the world
    std::optional<Sweep> sweep;

    // The window's own.
    double now = 0;
    std::set<std::string> heldKeys;
    std::set<std::string> tappedKeys; ///< pressed since the last frame, however briefly
    bool panel = false;
    Tab tab = Tab::lights;
    Aside aside = Aside::none;
    Focus focus = Focus::none;
    std::optional<Scene> earlier; ///< the lesson's scene before this step
    bool help = false;
    bool magnifier = false;
    bool mouseLook = false;
    bool smoothEdges = false;
    int lift = 0; ///< how many times the dark tones are lifted
    bool presenting = false;
    bool fullScreen = false;
    Toast toast;

    // Opening and saving.
    std::optional<Browser> browser; ///< while its dialogue is open
    std::string recentsFile;
    std::string savedPath;
    std::string savedStamp;
    std::optional<std::string> saveAs; ///< the name in the dialogue, while that is open

    // Asked for, and done when the frame is finished.
    bool wantsScreenshot = false;
    bool wantsCallsCopied = false;
    bool wantsToQuit = false;
};

void showMessage(State& state, std::string text);
void showError(State& state, std::string text);

/// Outside a lesson, the vectors go with it.
void closeProbe(State& state);

/// Null if the scene has no light.
const Light* selectedLight(const State& state);

/// The display with a held X taken into account.
Display shownDisplay(const State& state);

/// "spotlab: per-vertex lighting". It holds nothing that a user wrote, so it never names the wrong view.
std::string titleOf(const State& state);

} // namespace spotlab::ui
