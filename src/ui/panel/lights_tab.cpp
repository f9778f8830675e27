#include "ui/panel/panel.h"

#include "controls/editing.h"
#include "diagrams/plots.h"
#include "ui/kit/figures.h"
#include "ui/kit/widgets.h"
#include "ui/panel/key_widgets.h"
#include "views/overlays.h"

namespace spotlab::ui {
namespace {

/// A spotlight from above the camera, on what it looks at.
void addLight(State& state, const Pose& pose) {
    Light light;
    const glm::vec3 back = pose.position - pose.target;
    light.position = glm::vec4(pose.target + 0.5F * (back + glm::normalize(pose.up) * glm::length(back)), 1);
    light.target = pose.target;
    light.cutoff = 15;
    if (edit(state, [&](Scene& scene) { scene.lights.push_back(light); }))
        state.light = state.scene.lights.size() - 1;
}

void removeLight(State& state) {
    edit(state,
         [&](Scene& scene) { scene.lights.erase(scene.lights.begin() + std::ptrdiff_t(state.light)); });
    state.suspended.clear(); // they are kept by the lights' numbers
    state.light -= state.light > 0 ? 1 : 0;
}

Deferred lightChooser(State& state, const Frame& frame) {
    const std::vector<Light>& lights = state.scene.lights;
    Deferred deferred;
    ImGui::SetNextItemWidth(-126 * unit());
    chooser("##light", state.light, lights.size(), [&](std::size_t i) { return nameOf(lights[i], i); });
    ImGui::SameLine();
    ImGui::BeginDisabled(lights.size() == maxLights);
    if (ImGui::Button("Add", {46 * unit(), 0}))
        deferred = [pose = frame.pose](State& s) { addLight(s, pose); };
    ImGui::EndDisabled();
    ImGui::SameLine();
    ImGui::BeginDisabled(lights.empty());
    if (ImGui::Button("Remove", {-1, 0}))
        deferred = removeLight;
    ImGui::EndDisabled();
    return deferred;
}

} // namespace

Deferred lightsTab(State& state, const Frame& frame) {
    Deferred deferred = lightChooser(state, frame);
    if (selectedLight(state) == nullptr)
        return deferred;
    std::vector<std::string_view> shown;
    const auto section = [&](const char* title, bool open, const std::vector<std::string_view>& names) {
        shown.insert(shown.end(), names.begin(), names.end());
        if (title == nullptr || ImGui::CollapsingHeader(title, open ? ImGuiTreeNodeFlags_DefaultOpen : 0))
            keyRows(state, frame, Table::light, state.light, names);
    };
    section(nullptr, true, {"enabled", "cutoff", "exponent", "attenuation", "range"});
    if (const Lamp* lamp = findLamp(frame, state.light)) {
        showFigure(spotPlot(*lamp, nullptr), 100 * unit());
        showFigure(attenuationPlot(*lamp, frame, nullptr), 100 * unit());
    }
    section("Colour", true, {"ambient", "diffuse", "specular"});
    section("Place and aim", false, {"position", "direction", "target", "attach"});
    section("Beyond glLight †", false,
            {"edge", "inner_cutoff", "edge_floor", "cookie", "cookie_space", "shadow"});
    if (ImGui::CollapsingHeader("Name and motion"))
        otherKeyRows(state, frame, Table::light, state.light, shown);
    return deferred;
}

} // namespace spotlab::ui
