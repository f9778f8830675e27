#pragma once

#include "controls/state.h"

namespace spotlab::web {

struct Slider {
    const char* id;
    const char* label;
    std::string_view meaning;
    Range range;
    float step;
    float position;
    std::string text; ///< the value, to be read
    std::function<void(ui::State&, float position)> move;
};

/// Those that apply now. The ranges and meanings of a scene's keys are from the table of keys.
std::vector<Slider> slidersOf(const ui::State& state);

} // namespace spotlab::web
