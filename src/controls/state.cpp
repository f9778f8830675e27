#include "controls/state.h"

#include <fmt/format.h>

namespace spotlab::ui {

void showMessage(State& state, std::string text) {
    const double reading = 1.5 + double(text.size()) / 30;
    state.toast = {std::move(text), state.now + reading, false};
}

void showError(State& state, std::string text) {
    showMessage(state, std::move(text));
    state.toast.until += 3;
    state.toast.isError = true;
}

void closeProbe(State& state) {
    state.probe.reset();
    if (state.beats.empty())
        state.display.overlays[Overlay::vectors] = false;
}

const Light* selectedLight(const State& state) {
    return state.light < state.scene.lights.size() ? &state.scene.lights[state.light] : nullptr;
}

Display shownDisplay(const State& state) {
    Display display = state.display;
    if (state.heldKeys.count("X") > 0)
        display.view = display.view == View::pixel ? View::vertex : View::pixel;
    return display;
}

std::string titleOf(const State& state) {
    const View view = shownDisplay(state).view;
    const bool rightAnswer = view == View::vertex && state.againstRightAnswer;
    std::string title = fmt::format("spotlab: {}", rightAnswer ? "the right answer" : infoOf(view).title);
    if (!state.beats.empty())
        title +=
            fmt::format(", step {} of {}", state.beats[state.beat].step + 1, state.document.steps.size());
    return title;
}

} // namespace spotlab::ui
