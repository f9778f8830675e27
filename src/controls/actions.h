#pragma once

#include "controls/state.h"

namespace spotlab::ui {

/// Something that the user can do. The keyboard, the menu, the help overlay and the manual all come from
/// the one table of these.
struct Action {
    const char* group;
    std::vector<std::string_view> keys; ///< or gestures; the first is the one shown in the menu
    const char* label;
    std::function<void(State&)> run = nullptr; ///< null if it lasts while a key is held, or is a gesture
    std::function<bool(const State&)> isOn = nullptr; ///< for a tick in the menu
    bool (*applies)(const State&) = nullptr;          ///< null if it always does
    bool repeats = false;                             ///< while its key is held
};

const std::vector<Action>& allActions();

bool applies(const Action& action, const State& state);

/// Runs the action of a key such as "Space" or "Ctrl+S", if there is one.
void runKey(State& state, std::string_view key, bool repeat);

/// "H, F1".
std::string keysOf(const Action& action);

} // namespace spotlab::ui
