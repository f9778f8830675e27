
#include "base/text.h"
#include "controls/editing.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace spotlab::ui {
namespace {

/// Sets a key of the selected light, and says `message`.
void setLight(State& state, std::string_view key, const Value& value, const std::string& message) {
    if (setKey(state, slotOf(Table::light, key, state.light), value))
        showMessage(state, state.scene.lights.size() > 1
                               ? nameOf(*selectedLight(state), state.light) + ": " + message
                               : message);
}

} // namespace

void stepRefine(State& state, int way) {
    const float refine = std::clamp(std::ldexp(state.scene.refine, way),
                                    std::min(state.scene.refine, 1.0F / 256), anyCoordinate.max);
    if (setKey(state, slotOf(Table::top, "refine"), refine))
        showMessage(state, fmt::format("refine {:g}: {} triangles", refine,
                                       withCommas(std::size_t(plannedTriangles(state.scene, state.assets)))));
}

void stepCutoff(State& state, int way) {
    const float old = selectedLight(state)->cutoff;
    if (old == noCone && way > 0) {
        showMessage(state, "cutoff 180: no cone. C gives it one");
        return;
    }
    const float cutoff = std::clamp(old + float(way), std::min(old, 1.0F), 90.0F);
    setLight(state, "cutoff", cutoff, fmt::format("cutoff {:g}°", cutoff));
}

void stepExponent(State& state, int way) {
    const float old = selectedLight(state)->exponent;
    const float stride = old + float(way) > 16 ? 4 : 2;
    const float exponent = std::clamp(old + float(way) * stride, 0.0F, 128.0F);
    setLight(state, "exponent", exponent, fmt::format("exponent {:g}", exponent));
}

void stepAttenuation(State& state, int way) {
    // By ratios, since scenes come in every size. Where it is the only term, it must stop short of zero.
    constexpr float ratio = 1.25F;
    constexpr float min = 0.001F;
    glm::vec3 terms = attenuationOf(*selectedLight(state));
    const bool alone = terms.x == 0 && terms.z == 0;
    if (way > 0)
        terms.y = terms.y == 0 ? 0.02F : std::min(terms.y * ratio, 1e6F);
    else
        terms.y = terms.y / ratio >= min ? terms.y / ratio : alone ? std::min(terms.y, min) : 0;
    setLight(state, "attenuation", terms, fmt::format("linear attenuation {:.3g}", terms.y));
}

void switchLight(State& state) {
    const bool on = !selectedLight(state)->enabled;
    setLight(state, "enabled", on, on ? "light on" : "light off");
}

void selectNextLight(State& state) {
    state.light = (state.light + 1) % state.scene.lights.size();
    showMessage(state, "Selected: " + nameOf(*selectedLight(state), state.light));
}

void switchShadows(State& state) {
    const std::vector<Light>& lights = state.scene.lights;
    if (std::any_of(lights.begin(), lights.end(),
                    [](const Light& light) { return light.enabled && light.shadow; })) {
        suspendBeyondGl(state, "shadow");
        showMessage(state, "Shadows off: light passes through everything");
    } else if (restoreBeyondGl(state, "shadow") ||
               setKey(state, slotOf(Table::light, "shadow", state.light), true)) {
        showMessage(state, "Shadows on, per pixel only");
    }
}

void switchBeyondGl(State& state) {
    if (beyondGlInUse(state.scene).empty()) {
        showMessage(state, restoreBeyondGl(state) ? "Per pixel does more than glLight again"
                                                  : "This scene uses nothing that glLight lacks");
        return;
    }
    suspendBeyondGl(state);
    showMessage(state, "Both views now use the same equation");
}

} // namespace spotlab::ui
