#include "controls/actions.h"

#include "base/files.h"
#include "controls/documents.h"
#include "controls/editing.h"
#include "controls/saving.h"
#include "format/model_scene.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

bool hasLight(const State& state) {
    return selectedLight(state) != nullptr;
}
bool inLab(const State& state) {
    return state.lab != nullptr;
}

std::vector<Action> viewActions() {
    std::vector<Action> actions;
    actions.reserve(views.size());
    for (std::size_t i = 0; i < views.size(); ++i)
        actions.push_back({"View",
                           {views[i].key},
                           views[i].label,
                           [i](State& s) { s.display.view = View(i); },
                           [i](const State& s) { return s.display.view == View(i); }});
    return actions;
}

std::vector<Action> overlayActions() {
    std::vector<Action> actions;
    actions.reserve(overlayKinds.size());
    for (std::size_t i = 0; i < overlayKinds.size(); ++i)
        actions.push_back({"Show",
                           {overlayKinds[i].key},
                           overlayKinds[i].label,
                           [i](State& s) { s.display.overlays[Overlay(i)] ^= true; },
                           [i](const State& s) { return s.display.overlays[Overlay(i)]; }});
    return actions;
}

template <bool State::*flag>
Action switching(const char* group, std::vector<std::string_view> keys, const char* label) {
    return {group, std::move(keys), label, [](State& s) { s.*flag = !(s.*flag); },
            [](const State& s) { return s.*flag; }};
}

template <void (*step)(State&, int), int way>
Action adjusting(std::string_view key, const char* label) {
    return {"Light", {key}, label, [](State& s) { step(s, way); }, nullptr, hasLight, true};
}

void switchView(State& state) {
    state.display.view = state.display.view == View::vertex ? View::pixel : View::vertex;
}

void scaleGain(State& state, float factor) {
    state.display.gain = std::clamp(state.display.gain * factor, 1.0F, 64.0F);
    state.display.view = View::diff;
}

void nextTerm(State& state) {
    state.display.term = Term((std::size_t(state.display.term) + 1) % termNames.size());
    if (state.display.term == Term::all)
        showMessage(state, "All terms");
}

void nextLift(State& state) {
    constexpr std::array<const char*, 3> message{"True tones", "Dark tones lifted, in both views",
                                                 "Dark tones lifted further"};
    state.lift = (state.lift + 1) % int(message.size());
    showMessage(state, message[std::size_t(state.lift)]);
}

constexpr glm::vec3 yUpFromZUp(-90, 0, 0);

bool isTurnedUpright(const State& state) {
    return isLoneModel(state.scene) && state.scene.objects.front().rotation == yUpFromZUp;
}

void switchUpright(State& state) {
    setKey(state, slotOf(Table::object, "rotation"), isTurnedUpright(state) ? glm::vec3(0) : yUpFromZUp);
}

void escape(State& state) {
    for (bool* mode : {&state.help, &state.mouseLook, &state.fullScreen}) {
        if (std::exchange(*mode, false))
            return;
    }
    // A remote's "end show" button sends Esc.
    if (state.presenting)
        showMessage(state, "Ctrl+Q quits. F5 goes back to full screen");
    else
        state.wantsToQuit = true;
}

// clang-format off
std::vector<Action> makeActions() {
    const std::vector<std::vector<Action>> groups{{
        {"View", {"Space"}, "Switch per vertex and per pixel", switchView},
    }, viewActions(), {
        {"View", {"X"}, "Hold to see the other view"},
        {"View", {"]"}, "More gain in the difference", [](State &s) { scaleGain(s, 2); }, nullptr, nullptr, true},
        {"View", {"["}, "Less gain", [](State &s) { scaleGain(s, 0.5F); }, nullptr, nullptr, true},
        {"View", {"K"}, "Compare with the right answer (lab)",
         [](State &s) { s.againstRightAnswer = !s.againstRightAnswer; },
         [](const State &s) { return s.againstRightAnswer; }, inLab},
    }, overlayActions(), {
        switching<&State::magnifier>("Show", {"Z"}, "Magnifier"),
        {"Show", {"Y"}, "Ambient, diffuse or specular alone", nextTerm},
        {"Show", {"B"}, "Lift dark tones for a projector", nextLift, [](const State &s) { return s.lift > 0; }},
        {"Show", {"Click"}, "Explain that pixel; drag its ring"},

        {"Camera", {"W A S D"}, "Move"},
        {"Camera", {"Drag", "Wheel"}, "Turn and zoom"},
        switching<&State::mouseLook>("Camera", {"L"}, "Turn without dragging"),

        {"Lesson", {"PageDown", "Right"}, "Next step", [](State &s) { turnPage(s, 1); }},
        {"Lesson", {"PageUp", "Left"}, "Previous step", [](State &s) { turnPage(s, -1); }},

        adjusting<stepCutoff, 1>("E", "Raise the cutoff"),
        adjusting<stepCutoff, -1>("C", "Lower the cutoff"),
        adjusting<stepExponent, 1>("T", "Raise the exponent"),
        adjusting<stepExponent, -1>("G", "Lower the exponent"),
        adjusting<stepAttenuation, 1>("R", "Raise linear attenuation"),
        adjusting<stepAttenuation, -1>("V", "Lower linear attenuation"),
        {"Light", {"F"}, "On and off", switchLight, nullptr, hasLight},
        {"Light", {"Q"}, "Select the next light", selectNextLight, nullptr, hasLight},
        {"Light", {"J"}, "Shadows on and off", switchShadows, nullptr, hasLight},
        {"Light", {"U"}, "All that glLight lacks, off and on", switchBeyondGl},

        {"Scene", {"+", "="}, "Finer meshes", [](State &s) { stepRefine(s, 1); }},
        {"Scene", {"-"}, "Coarser meshes", [](State &s) { stepRefine(s, -1); }},
        switching<&State::paused>("Scene", {"P"}, "Pause"),
        {"Scene", {"Backspace"}, "Reset", reset},
        {"Scene", {"Ctrl+O"}, "Open a file", browse},
        {"Scene", {"Ctrl+U"}, "Stand a z-up model upright", switchUpright, isTurnedUpright,
         [](const State &s) { return isLoneModel(s.scene); }},
        {"Scene", {"Ctrl+S"}, "Save under a fresh name", saveScene},
        {"Scene", {"Ctrl+Shift+S"}, "Save as", [](State &s) { s.saveAs = freshPath(savingStem(s), ".toml"); }},

        switching<&State::panel>("Window", {"Tab"}, "Panel"),
        {"Window", {"Right click"}, "Menu, with scenes and lessons"},
        switching<&State::help>("Window", {"H", "F1"}, "Help"),
        switching<&State::fullScreen>("Window", {"F11", "F5"}, "Full screen"),
        {"Window", {"F12"}, "Screenshot", [](State &s) { s.wantsScreenshot = true; }},
        {"Window", {"Esc"}, "Leave help or full screen, or quit", escape},
        {"Window", {"Ctrl+Q"}, "Quit", [](State &s) { s.wantsToQuit = true; }},
    }};
    std::vector<Action> actions;
    for (const std::vector<Action>& group : groups)
        actions.insert(actions.end(), group.begin(), group.end());
    return actions;
}
// clang-format on

} // namespace

const std::vector<Action>& allActions() {
    static const std::vector<Action> actions = makeActions();
    return actions;
}

bool applies(const Action& action, const State& state) {
    return action.applies == nullptr || action.applies(state);
}

void runKey(State& state, std::string_view key, bool repeat) {
    for (const Action& action : allActions()) {
        const bool bound = std::find(action.keys.begin(), action.keys.end(), key) != action.keys.end();
        if (bound && action.run != nullptr && applies(action, state) && (action.repeats || !repeat))
            action.run(state);
    }
}

std::string keysOf(const Action& action) {
    return fmt::format("{}", fmt::join(action.keys, ", "));
}

} // namespace spotlab::ui
