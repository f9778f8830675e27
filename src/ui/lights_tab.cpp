#include "ui/panel.h"

#include "reference/equation.h"
#include "ui/editing.h"
#include "ui/key_widgets.h"
#include "ui/plot.h"
#include "ui/widgets.h"
#include "views/overlays.h"

#include <fmt/core.h>

#include <algorithm>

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
    state.shelved.clear(); // they are kept by the lights' numbers
    state.light -= state.light > 0 ? 1 : 0;
}

Deferred lightChooser(State& state, const Shot& shot) {
    const std::vector<Light>& lights = state.scene.lights;
    Deferred deferred;
    ImGui::SetNextItemWidth(-126 * unit());
    chooser("##light", state.light, lights.size(), [&](std::size_t i) { return nameOf(lights[i], i); });
    ImGui::SameLine();
    ImGui::BeginDisabled(lights.size() == maxLights);
    if (ImGui::Button("Add", {46 * unit(), 0}))
        deferred = [pose = shot.pose](State& s) { addLight(s, pose); };
    ImGui::EndDisabled();
    ImGui::SameLine();
    ImGui::BeginDisabled(lights.empty());
    if (ImGui::Button("Remove", {-1, 0}))
        deferred = removeLight;
    ImGui::EndDisabled();
    return deferred;
}

void spotPlot(const Lamp& lamp, float height) {
    const float widest = lamp.cutoff > 40 ? 90 : 45;
    const bool soft = lamp.edge != Edge::hard;
    heading("Spot factor against angle off the axis");
    if (soft)
        legend({{"per vertex", vertexInk}, {"per pixel, with the soft edge", pixelInk}});
    const Plot plot(height, 0, {widest, 1}, "1");
    for (int i = 0; i <= 3; ++i)
        plot.tick(widest * float(i) / 3, fmt::format("{:g}°", widest * float(i) / 3));
    for (const bool beyondGl : {false, true}) {
        reference::Setup setup = reference::setupOf(lamp, {}, 0, beyondGl);
        setup.lightPosition = glm::vec3(0);
        setup.positional = 1;
        setup.axis = {1, 0, 0};
        const auto factor = [&](float degrees) {
            const reference::Terms terms = reference::termsAt(
                setup, {std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)), 0}, {0, 0, 1},
                {0, 0, 1});
            return terms.spot * terms.edge;
        };
        plot.function(factor, !soft ? plainInk : beyondGl ? pixelInk : vertexInk);
    }
}

void attenuationPlot(const Lamp& lamp, const Shot& shot, float height) {
    reference::Setup setup = reference::setupOf(lamp, {}, 0, false);
    setup.lightPosition = glm::vec3(0);
    const auto factor = [&](float d) {
        return reference::termsAt(setup, {d, 0, 0}, {0, 0, 1}, {0, 0, 1}).attenuation;
    };
    // A round distance of about the scene's size, so that the scale holds still while a slider moves.
    const float size = std::max(glm::length(boundsOf(shot.parts).size()) / 2, 1e-9F);
    const float decade = std::pow(10.0F, std::floor(std::log10(size)));
    const float farthest = decade * std::ceil(size / decade / 2) * 2;
    const float top = factor(0) > 1.01F ? 2 : 1;
    heading("Attenuation against distance");
    const Plot plot(height, 0, {farthest, top}, fmt::format("{:g}", top));
    for (int i = 0; i <= 4; ++i)
        plot.tick(farthest * float(i) / 4, fmt::format("{:g}", farthest * float(i) / 4));
    plot.function(factor, plainInk);
}

} // namespace

void lightPlots(const State& state, const Shot& shot, float heightInUnits) {
    const Lamp* lamp = findLamp(shot, state.light);
    if (lamp == nullptr) {
        paragraph("This light is off.", faintInk);
        return;
    }
    spotPlot(*lamp, heightInUnits);
    attenuationPlot(*lamp, shot, heightInUnits);
}

Deferred lightsTab(State& state, const Shot& shot) {
    Deferred deferred = lightChooser(state, shot);
    if (selectedLight(state) == nullptr)
        return deferred;
    std::vector<std::string_view> shown;
    const auto section = [&](const char* title, bool open, const std::vector<std::string_view>& names) {
        shown.insert(shown.end(), names.begin(), names.end());
        if (title == nullptr || ImGui::CollapsingHeader(title, open ? ImGuiTreeNodeFlags_DefaultOpen : 0))
            keyRows(state, shot, Table::light, state.light, names);
    };
    section(nullptr, true, {"enabled", "cutoff", "exponent", "attenuation", "range"});
    lightPlots(state, shot, 74);
    section("Colour", true, {"ambient", "diffuse", "specular"});
    section("Place and aim", false, {"position", "direction", "target", "attach"});
    section("Beyond glLight †", false,
            {"edge", "inner_cutoff", "edge_floor", "cookie", "cookie_space", "shadow"});
    if (ImGui::CollapsingHeader("Name and motion"))
        otherKeyRows(state, shot, Table::light, state.light, shown);
    return deferred;
}

} // namespace spotlab::ui
