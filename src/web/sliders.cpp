#include "web/sliders.h"

#include "controls/editing.h"

#include <fmt/format.h>

#include <cmath>

namespace spotlab::web {
namespace {

using ui::State;

Slider numberSlider(const State& state, Slot slot, const char* id, const char* label) {
    const float value = std::get<float>(valueOf(state.scene, slot));
    return {id,
            label,
            slot.key->meaning,
            slot.key->slider,
            1,
            value,
            fmt::format("{:g}", value),
            [slot](State& moved, float position) { setKey(moved, slot, position); }};
}

/// Each notch doubles `refine`.
Slider meshSlider(const State& state) {
    const Slot slot = slotOf(Table::top, "refine");
    Slider slider = numberSlider(state, slot, "refine", "Mesh");
    slider.range = {std::log2(slider.range.min), std::log2(slider.range.max)};
    slider.position = std::log2(slider.position);
    slider.text = "× " + slider.text;
    slider.move = [slot](State& moved, float position) { setKey(moved, slot, std::exp2(position)); };
    return slider;
}

Slider attenuationSlider(const State& state, int term, const char* id, const char* label) {
    const Slot slot = slotOf(Table::light, "attenuation", state.light);
    const glm::vec3 terms = attenuationOf(state.scene.lights[slot.index]);
    const auto move = [=](State& moved, float position) {
        glm::vec3 changed = terms;
        changed[term] = position;
        setKey(moved, slot, changed);
    };
    return {id,
            label,
            slot.key->meaning,
            slot.key->slider,
            0.005F,
            terms[term],
            fmt::format("{:.3g}", terms[term]),
            move};
}

} // namespace

std::vector<Slider> slidersOf(const State& state) {
    std::vector<Slider> sliders{meshSlider(state)};
    if (const Light* light = selectedLight(state)) {
        sliders.push_back(
            numberSlider(state, slotOf(Table::light, "cutoff", state.light), "cutoff", "Cutoff"));
        sliders.back().text += light->cutoff == noCone ? "°: no cone" : "°";
        sliders.push_back(
            numberSlider(state, slotOf(Table::light, "exponent", state.light), "exponent", "Exponent"));
        sliders.push_back(attenuationSlider(state, 1, "linear", "Linear attenuation"));
        sliders.push_back(attenuationSlider(state, 2, "quadratic", "Quadratic attenuation"));
    }
    if (state.display.view == View::wipe)
        sliders.push_back({"wipe",
                           "Divider",
                           "Where the two views meet",
                           {0, 1},
                           0.01F,
                           state.display.wipe,
                           fmt::format("{:.0f}%", 100 * state.display.wipe),
                           [](State& moved, float position) { moved.display.wipe = position; }});
    if (state.display.view == View::diff)
        sliders.push_back({"gain",
                           "Gain",
                           "What the difference is multiplied by",
                           {1, 64},
                           1,
                           state.display.gain,
                           fmt::format("× {:g}", state.display.gain),
                           [](State& moved, float position) { moved.display.gain = position; }});
    return sliders;
}

} // namespace spotlab::web
