#include "controls/documents.h"

#include "base/builtin.h"
#include "base/files.h"
#include "format/open.h"

#include <algorithm>

namespace spotlab::ui {
namespace {

bool showsOpeningScene(const State& state) {
    return !state.lab && state.document.scene.file == "builtin:scenes/" + std::string(openingScene) + ".toml";
}

/// With no lesson open a remote switches the view, and only then leads on from the opening scene.
bool switchesViewFirst(const State& state) {
    return state.presenting && state.beats.empty() && state.display.view == View::vertex;
}

/// The built-in lesson before or after the open one. The first comes after the opening scene.
const BuiltinDocument* neighbouringLesson(const State& state, int way) {
    std::vector<const BuiltinDocument*> lessons;
    for (const BuiltinDocument& document : builtinDocuments()) {
        if (document.isLesson)
            lessons.push_back(&document);
    }
    const auto isOpen = [&](const BuiltinDocument* lesson) {
        return lesson->path == state.document.scene.file;
    };
    const auto found = std::find_if(lessons.begin(), lessons.end(), isOpen);
    if (found == lessons.end() && !showsOpeningScene(state))
        return nullptr;
    const std::ptrdiff_t next = (found == lessons.end() ? -1 : found - lessons.begin()) + way;
    return next >= 0 && std::size_t(next) < lessons.size() ? lessons[std::size_t(next)] : nullptr;
}

void showScene(State& state, Scene scene) {
    state.scene = state.sceneBeforeEdit = std::move(scene);
    state.suspended.clear();
    state.sweep.reset();
    state.light = state.light < state.scene.lights.size() ? state.light : 0;
    state.object = state.object < state.scene.objects.size() ? state.object : 0;
}

void showBeat(State& state, std::size_t beat) {
    state.beat = std::min(beat, state.beats.size() - 1);
    Slide slide = slideOf(state.document, state.beats[state.beat], state.assets);
    showScene(state, std::move(slide.scene));
    state.display = slide.display;
    state.light = 0;
    state.probe = slide.probe;
    state.aside = slide.aside;
    state.focus = slide.focus;
    state.earlier = std::move(slide.earlier);
    state.paused = slide.time.has_value();
    state.seconds = slide.time.value_or(0);
}

bool sameCamera(const Scene& a, const Scene& b) {
    return std::all_of(allKeys().begin(), allKeys().end(), [&](const Key& key) {
        return key.table != Table::camera || valueOf(a, {&key}) == valueOf(b, {&key});
    });
}

void show(State& state, const Loader& loader) {
    const Loaded& loaded = loader.result();
    const bool reloading = loader.then() == Loader::Then::stay;
    // The view that the user found stays, unless it was the camera that they edited in the file.
    const bool keepsCamera = reloading && sameCamera(state.document.scene, loaded.document.scene);
    const Camera camera = state.scene.camera;
    if (!reloading) {
        if (!state.beats.empty())
            state.display = {};
        state.light = state.object = 0;
        state.seconds = 0;
        state.paused = false;
        state.probe.reset();
        state.display.overlays[Overlay::vectors] = false;
        state.aside = Aside::none;
        state.focus = Focus::none;
        state.earlier.reset();
        rememberRecent(state.recentsFile, loader.source().name);
        state.savedPath.clear();
    }
    state.source = loader.source();
    state.stamp = loader.stamp();
    state.document = loaded.document;
    state.assets = loaded.assets;
    state.beats = beatsOf(state.document.steps);
    state.problem.clear();
    if (!state.beats.empty()) {
        showBeat(state, reloading ? state.beat : loader.then() == Loader::Then::end ? state.beats.size() : 0);
    } else {
        showScene(state, state.document.scene);
        if (keepsCamera)
            state.scene.camera = camera;
    }
    if (!state.document.warnings.empty())
        showError(state, state.document.warnings.front());
    else if (reloading)
        showMessage(state, "Reloaded " + fileNameOf(state.source.name));
}

} // namespace

void open(State& state, const std::string& name, Loader::Then then) {
    if (!state.loader)
        state.loader.emplace(Source{name, {}}, then);
}

void browse(State& state) {
    const bool builtIn = state.scene.file.empty() || startsWith(state.document.scene.file, builtinPrefix);
    Browser& browser = state.browser.emplace();
    browser.recents = readRecents(state.recentsFile);
    browser.enter(builtIn ? "." : folderOf(absolutePath(state.document.scene.file)));
}

bool pollDocument(State& state) {
    if (const std::string stamp = fileStamp(state.source.name);
        !state.loader && stamp != state.stamp && fileExists(state.source.name)) {
        state.stamp = stamp;
        state.loader.emplace(state.source, Loader::Then::stay);
    }
    // Most scenes take a few milliseconds, and should not flash a progress bar.
    if (!state.loader || !state.loader->ready(0.05))
        return false;
    const Loader loader = *std::exchange(state.loader, std::nullopt);
    try {
        show(state, loader);
    } catch (const InputError& error) {
        state.problem = error.what();
    }
    return true;
}

void reset(State& state) {
    if (state.beats.empty()) {
        showScene(state, state.document.scene);
        state.seconds = 0;
        closeProbe(state);
    } else {
        showBeat(state, state.beat);
    }
    showMessage(state, "Reset");
}

void showStep(State& state, std::size_t step) {
    const auto isWanted = [&](Beat beat) { return beat.step == step && !beat.asking; };
    showBeat(state, std::size_t(std::find_if(state.beats.begin(), state.beats.end(), isWanted) -
                                state.beats.begin()));
}

void turnPage(State& state, int way) {
    const std::ptrdiff_t beat = std::ptrdiff_t(state.beat) + way;
    if (beat >= 0 && std::size_t(beat) < state.beats.size()) {
        // A question is asked over the picture before it, whose sweep need not be measured again.
        std::optional<Sweep> sweep = std::exchange(state.sweep, std::nullopt);
        const std::string before = sweep ? sceneText(state.scene, ".") : "";
        showBeat(state, std::size_t(beat));
        if (sweep && state.beats[state.beat].asking && sceneText(state.scene, ".") == before)
            state.sweep = std::move(sweep);
        return;
    }
    if (const BuiltinDocument* lesson = neighbouringLesson(state, way);
        lesson != nullptr && !switchesViewFirst(state))
        open(state, lesson->path, way > 0 ? Loader::Then::start : Loader::Then::end);
    else if (state.beats.empty())
        state.display.view =
            View((int(state.display.view) + way + int(viewNames.size())) % int(viewNames.size()));
}

std::string nextPageHint(const State& state) {
    if (switchesViewFirst(state))
        return "Right arrow or PageDown switches the view";
    if (state.beats.empty())
        return showsOpeningScene(state) ? "Right arrow or PageDown starts the first lesson" : "";
    if (state.beats[state.beat].asking)
        return "Right arrow or PageDown shows the answer";
    if (state.beat + 1 < state.beats.size())
        return "Right arrow or PageDown goes on";
    return neighbouringLesson(state, 1) != nullptr ? "Right arrow or PageDown starts the next lesson"
                                                   : "The end";
}

} // namespace spotlab::ui
