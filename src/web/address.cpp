#include "web/address.h"

#include "base/builtin.h"
#include "base/decode.h"
#include "controls/documents.h"
#include "format/numbers.h"
#include "format/open.h"
#include "frame/parts.h"
#include "web/fields.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spotlab::web {
namespace {

using ui::State;

constexpr std::size_t longestSource = 16384;

const std::vector<std::string_view> fieldNames{"scene", "source",   "step", "ask",  "view",
                                               "term",  "overlays", "wipe", "gain", "lift",
                                               "probe", "light",    "time", "size", "set"};

/// What is shown before any edit: the lesson's step, or the scene as its file has it.
Slide uneditedSlide(State& state) {
    if (!state.beats.empty())
        return slideOf(state.document, state.beats[state.beat], state.assets);
    Slide slide;
    slide.scene = state.document.scene;
    return slide;
}

void applyScene(State& state, Extras& extras, const Fields& fields) {
    std::string name = fields.last("scene").value_or(std::string(openingScene));
    if (const std::optional<std::string> source = fields.last("source")) {
        name = stemOf(name) + ".toml";
        writeFile(name, *source);
    }
    if (!fileExists(name) && contains(name, "."))
        throw InputError(name,
                         "this link does not hold the file. Ask for it, and open it with the Open button");
    openNow(state, extras, name);
}

void applySettings(State& state, const std::vector<std::string>& texts) {
    std::vector<Setting> settings;
    settings.reserve(texts.size());
    for (const std::string& text : texts)
        settings.push_back({text, "set " + inQuotes(text), "."});
    Scene scene = state.scene;
    Warnings warnings;
    Progress unwatched;
    changeScene(scene, settings, state.assets, warnings);
    state.assets.load(scene, unwatched);
    requireTriangleLimit(scene, state.assets);
    state.scene = std::move(scene);
    if (!warnings.empty())
        showError(state, warnings.front());
}

Overlays overlaysIn(std::string_view text) {
    Overlays overlays;
    for (const std::string_view name : split(text, ',')) {
        if (!name.empty())
            overlays[named<Overlay>(name, overlayNames, "overlays")] = true;
    }
    return overlays;
}

std::optional<glm::vec3> pointIn(const std::string& text) {
    if (text.empty())
        return std::nullopt;
    const std::vector<std::string_view> parts = split(text, ',');
    if (parts.size() != 3)
        throw InputError("probe", inQuotes(text) + " must be a point in the world, as 0,1.5,0");
    glm::vec3 point(0);
    for (int i = 0; i < 3; ++i)
        point[i] = float(
            numberOf(std::string(parts[std::size_t(i)]), "probe", anyCoordinate.min, anyCoordinate.max, 0));
    return point;
}

std::string textOf(const Overlays& overlays) {
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < overlayNames.size(); ++i) {
        if (overlays[Overlay(i)])
            names.push_back(overlayNames[i]);
    }
    return fmt::format("{}", fmt::join(names, ","));
}

std::string textOf(const std::optional<glm::vec3>& point) {
    return point ? fmt::format("{},{},{}", point->x, point->y, point->z) : "";
}

/// Whether `slot` must be set to get from `before` to `now`. Setting a key clears its alternative.
bool needsSetting(const Scene& before, const Scene& now, Slot slot) {
    const auto differs = [&](Slot which) { return valueOf(before, which) != valueOf(now, which); };
    if (std::holds_alternative<std::monostate>(valueOf(now, slot)))
        return false;
    if (slot.key->alternative.empty())
        return differs(slot);
    const Slot other = slotOf(slot.key->table, slot.key->alternative, slot.index);
    return valueOf(now, other) == defaultOf(*other.key) && (differs(slot) || differs(other));
}

std::string settingOf(const Scene& scene, Slot slot) {
    const Value value = valueOf(scene, slot);
    std::string text = slot.key->kind == Kind::choice ? std::get<std::string>(value) : toToml(value);
    if (text.front() == '[') { // a list needs no brackets and no spaces, which a link would spell out
        const auto needless = [](char c) { return c == '[' || c == ']' || c == ' '; };
        text.erase(std::remove_if(text.begin(), text.end(), needless), text.end());
    }
    return pathOf(slot) + "=" + text;
}

void addSettings(Fields& fields, const Scene& before, const Scene& now) {
    for (const Key& key : allKeys()) {
        for (std::size_t i = 0; i < std::min(countOf(before, key.table), countOf(now, key.table)); ++i) {
            if (needsSetting(before, now, {&key, i}))
                fields.add("set", settingOf(now, {&key, i}));
        }
    }
}

bool isBuiltin(std::string_view path) {
    return startsWith(path, builtinPrefix);
}

} // namespace

void openNow(State& state, Extras& extras, const std::string& name) {
    state.problem.clear();
    ui::open(state, name);
    while (state.loader)
        pollDocument(state);
    if (contains(state.problem, "cannot be read"))
        state.problem +=
            "\nOpen or drop a scene together with the files that it names, or drop their folder.";
    if (!state.problem.empty())
        return;
    const bool ownText = fileExists(name) && !isBuiltin(name) && !isModelFile(name);
    extras.source = ownText ? decode(readFile(name, textLimit)).text : "";
    if (extras.source.size() > longestSource)
        extras.source.clear();
}

void applyAddress(State& state, Extras& extras, std::string_view address) {
    const Fields fields(address);
    std::string problems;
    const auto attempt = [&](const std::function<void()>& apply) {
        try {
            apply();
        } catch (const InputError& error) {
            problems += fmt::format("{}\n", error.what());
        }
    };
    const auto field = [&](const char* name, const std::function<void(const std::string&)>& apply) {
        if (const std::optional<std::string> text = fields.last(name))
            attempt([&] { apply(*text); });
    };

    state.problem.clear();
    state.display = {};
    state.lift = 0;
    extras.size.reset();
    field("size", [&](const std::string& text) { extras.size = pictureSizeOf(text, "size"); });
    const std::size_t problemsSoFar = problems.size();
    attempt([&] { applyScene(state, extras, fields); });
    if (const std::string failure = problems + state.problem; failure.size() > problemsSoFar) {
        if (state.document.scene.file.empty())
            openNow(state, extras, std::string(openingScene));
        state.problem = trimmed(failure);
        return; // the other fields are about a scene that is not here
    }

    Display& display = state.display;
    for (const std::string_view name : fields.names())
        attempt([&] { indexOfName(name, fieldNames, "the address"); });
    field("step", [&](const std::string& text) {
        showStep(state, beatOfStep(state.document, long(numberOf(text, "step", 0, 1e9, 1))).step);
        if (fields.last("ask") && !state.document.steps[state.beats[state.beat].step].question.empty())
            turnPage(state, -1);
    });
    attempt([&] { applySettings(state, fields.all("set")); });
    field("view", [&](const std::string& text) { display.view = named<View>(text, viewNames, "view"); });
    field("term", [&](const std::string& text) { display.term = named<Term>(text, termNames, "term"); });
    field("overlays", [&](const std::string& text) { display.overlays = overlaysIn(text); });
    field("wipe",
          [&](const std::string& text) { display.wipe = float(numberOf(text, "wipe", 0, 1, display.wipe)); });
    field("gain", [&](const std::string& text) {
        display.gain = float(numberOf(text, "gain", 1, 255, display.gain));
    });
    field("lift", [&](const std::string& text) { state.lift = int(numberOf(text, "lift", 0, 2, 0)); });
    field("probe", [&](const std::string& text) { state.probe = pointIn(text); });
    field("light", [&](const std::string& text) {
        state.light =
            std::size_t(numberOf(text, "light", 0, std::max(double(state.scene.lights.size()) - 1, 0.0), 0));
    });
    field("time", [&](const std::string& text) {
        state.seconds = numberOf(text, "time", -1e11, 1e11, 0);
        state.paused = true;
    });
    state.problem = trimmed(problems);
}

std::string addressOf(State& state, const Extras& extras) {
    const Slide unedited = uneditedSlide(state);
    const Display& display = state.display;
    Fields fields;
    const auto addIf = [&](bool needed, const char* name, const auto& value) {
        if (needed)
            fields.add(name, fmt::format("{}", value));
    };
    fields.add("scene", openName(state));
    fields.add("view", std::string(infoOf(display.view).name));
    if (!state.beats.empty()) {
        fields.add("step", std::to_string(state.beats[state.beat].step + 1));
        addIf(state.beats[state.beat].asking, "ask", 1);
    }
    addIf(state.paused, "time", state.seconds);
    if (extras.size)
        fields.add("size", fmt::format("{}x{}", extras.size->x, extras.size->y));
    addIf(display.term != unedited.display.term, "term", termNames[std::size_t(display.term)]);
    addIf(textOf(display.overlays) != textOf(unedited.display.overlays), "overlays",
          textOf(display.overlays));
    addIf(display.wipe != unedited.display.wipe, "wipe", display.wipe);
    addIf(display.gain != unedited.display.gain, "gain", display.gain);
    addIf(state.lift != 0, "lift", state.lift);
    addIf(state.probe != unedited.probe, "probe", textOf(state.probe));
    addIf(state.light != 0, "light", state.light);
    addSettings(fields, unedited.scene, state.scene);
    addIf(!isBuiltin(state.document.scene.file) && !extras.source.empty(), "source", extras.source);
    return fields.text();
}

bool standsAlone(const State& state, const Extras& extras) {
    const std::vector<std::string> files = state.assets.files();
    const auto needsFile = [](const Step& step) { return fileExists(step.scene) && !isBuiltin(step.scene); };
    return isBuiltin(state.document.scene.file) ||
           (!extras.source.empty() && std::all_of(files.begin(), files.end(), isBuiltin) &&
            std::none_of(state.document.steps.begin(), state.document.steps.end(), needsFile));
}

std::string openName(const State& state) {
    for (const BuiltinDocument& document : builtinDocuments()) {
        if (document.path == state.document.scene.file)
            return document.name;
    }
    return state.source.name;
}

} // namespace spotlab::web
