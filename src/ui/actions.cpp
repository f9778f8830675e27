#include "ui/actions.h"

#include "base/files.h"
#include "ui/adjustments.h"
#include "ui/documents.h"
#include "ui/saving.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

bool hasLight(const State& state) {
    return selectedLight(state) != nullptr;
}
bool inLab(const State& state) {
    return state.lab.has_value();
}

template <View view>
Action showing(std::string_view key, const char* label) {
    return {"View",
            {key},
            label,
            [](State& s) { s.display.view = view; },
            [](const State& s) { return s.display.view == view; }};
}

template <Overlay overlay>
Action overlaying(std::string_view key, const char* label) {
    return {"Show",
            {key},
            label,
            [](State& s) { s.display.overlays[overlay] = !s.display.overlays[overlay]; },
            [](const State& s) { return s.display.overlays[overlay]; }};
}

template <bool State::*flag>
Action switching(const char* group, std::vector<std::string_view> keys, const char* label) {
    return {group, std::move(keys), label, [](State& s) { s.*flag = !(s.*flag); },
            [](const State& s) { return s.*flag; }};
}

template <void (*step)(State&, int), int way>
Action adjusting(std::string_view key, const char* label) {
    return {"Light", {key}, label, [](State& s) { step(s, way); }, nullptr, hasLight};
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
        say(state, "All terms");
}

void nextLift(State& state) {
    constexpr std::array<const char*, 3> news{"True tones", "Dark tones lifted, in both views",
                                              "Dark tones lifted further"};
    state.lift = (state.lift + 1) % int(news.size());
    say(state, news[std::size_t(state.lift)]);
}

void escape(State& state) {
    for (bool* mode : {&state.help, &state.mouseLook, &state.fullScreen}) {
        if (std::exchange(*mode, false))
            return;
    }
    // A remote's "end show" button sends Esc.
    if (state.presenting)
        say(state, "Ctrl+Q quits. F5 goes back to full screen");
    else
        state.wantsToQuit = true;
}

// clang-format off
std::vector<Action> makeActions() {
    return {
        {"View", {"Space"}, "Switch per vertex and per pixel", switchView},
        showing<View::vertex>("1", "Per vertex"),
        showing<View::pixel>("2", "Per pixel"),
        showing<View::split>("3", "Split"),
        showing<View::wipe>("4", "Wipe"),
        showing<View::diff>("5", "Difference"),
        {"View", {"X"}, "Hold to see the other view"},
        {"View", {"]"}, "More gain in the difference", [](State &s) { scaleGain(s, 2); }},
        {"View", {"["}, "Less gain", [](State &s) { scaleGain(s, 0.5F); }},
        {"View", {"K"}, "Compare with the right answer (lab)",
         [](State &s) { s.lab->againstRightAnswer = !s.lab->againstRightAnswer; },
         [](const State &s) { return s.lab->againstRightAnswer; }, inLab},

        overlaying<Overlay::mesh>("M", "Mesh lines"),
        overlaying<Overlay::vertices>("I", "Vertices, in the cone and out"),
        overlaying<Overlay::normals>("N", "Normals"),
        overlaying<Overlay::lamp>("O", "The lamp and its cone, to drag"),
        switching<&State::magnifier>("Show", {"Z"}, "Magnifier"),
        {"Show", {"Y"}, "Ambient, diffuse or specular alone", nextTerm},
        {"Show", {"B"}, "Lift dark tones for a projector", nextLift, [](const State &s) { return s.lift > 0; }},
        {"Show", {"Click"}, "Explain that pixel"},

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
        {"Scene", {"Ctrl+S"}, "Save under a fresh name", saveScene},
        {"Scene", {"Ctrl+Shift+S"}, "Save as", [](State &s) { s.saveAs = freshPath(savingStem(s), ".toml"); }},

        switching<&State::panel>("Window", {"Tab"}, "Panel"),
        {"Window", {"Right click"}, "Menu, with scenes and lessons"},
        switching<&State::help>("Window", {"H", "F1"}, "Help"),
        switching<&State::fullScreen>("Window", {"F11", "F5"}, "Full screen"),
        {"Window", {"F12"}, "Screenshot", [](State &s) { s.wantsScreenshot = true; }},
        {"Window", {"Esc"}, "Leave help or full screen, or quit", escape},
        {"Window", {"Ctrl+Q"}, "Quit", [](State &s) { s.wantsToQuit = true; }},
    };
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

void runKey(State& state, std::string_view key) {
    for (const Action& action : allActions()) {
        const bool bound = std::find(action.keys.begin(), action.keys.end(), key) != action.keys.end();
        if (bound && action.run != nullptr && applies(action, state))
            action.run(state);
    }
}

std::string keysOf(const Action& action) {
    return fmt::format("{}", fmt::join(action.keys, ", "));
}

} // namespace spotlab::ui
