#include "controls/saving.h"

#include "base/files.h"

namespace spotlab::ui {
namespace {

bool write(State& state, const std::string& path, std::string_view bytes) {
    try {
        writeFile(path, bytes);
    } catch (const InputError& error) {
        showError(state, error.what());
        return false;
    }
    showMessage(state, "Saved " + absolutePath(path));
    return true;
}

} // namespace

bool saveSceneTo(State& state, const std::string& path) {
    Scene scene = state.scene;
    if (isAnimated(scene)) // so that it opens on this very moment
        scene.timeOffset = float(double(scene.timeOffset) + state.seconds);
    if (!write(state, path, sceneText(scene, folderOf(absolutePath(path)))))
        return false;
    state.savedPath = path;
    state.savedStamp = fileStamp(path);
    if (absolutePath(path) == absolutePath(state.source.name))
        state.stamp = state.savedStamp; // reloading would only make the animation jump
    return true;
}

std::string savingStem(const State& state) {
    return stemOf(state.scene.file);
}

void saveScene(State& state) {
    const bool untouched = !state.savedPath.empty() && fileStamp(state.savedPath) == state.savedStamp;
    saveSceneTo(state, untouched ? state.savedPath : freshPath(savingStem(state), ".toml"));
}

void saveScreenshot(State& state, const Image& image) {
    write(state, freshPath(savingStem(state), ".png"), encodePng(image));
}

} // namespace spotlab::ui
