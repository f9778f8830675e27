#include "ui/panel/panel.h"

#include "lighting/shade.h"
#include "ui/kit/plot.h"
#include "ui/kit/widgets.h"
#include "ui/panel/key_widgets.h"
#include "ui/state/editing.h"
#include "views/overlays.h"

#include <fmt/format.h>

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

void spotPlot(const Lamp& lamp, float height) {
    const float widest = lamp.cutoff > 40 ? 90 : 45;
    const bool soft = lamp.edge != Edge::hard;
    heading("Spot factor against angle off the axis");
    if (soft)
        legend({{"per vertex", palette::perVertex}, {"per pixel, with the soft edge", palette::perPixel}});
    const Plot plot(height, 0, {widest, 1}, "1");
    for (int i = 0; i <= 3; ++i)
        plot.tick(widest * float(i) / 3, fmt::format("{:g}°", widest * float(i) / 3));
    for (const bool beyondGl : {false, true}) {
        const auto factor = [&](float degrees) {
            const float cosAngle = std::cos(glm::radians(degrees));
            return spotFactor(lamp, cosAngle) * (beyondGl ? softEdgeFactor(lamp, cosAngle) : 1);
        };
        plot.function(factor, !soft ? palette::text : beyondGl ? palette::perPixel : palette::perVertex);
    }
}

void attenuationPlot(const Lamp& lamp, const Frame& frame, float height) {
    const auto factor = [&](float d) { return attenuationFactor(lamp, d); };
    // A round distance of about the scene's size, so that the scale holds still while a slider moves.
    const float size = std::max(glm::length(boundsOf(frame.parts).size()) / 2, 1e-9F);
    const float decade = std::pow(10.0F, std::floor(std::log10(size)));
    const float farthest = decade * std::ceil(size / decade / 2) * 2;
    const float top = factor(0) > 1.01F ? 2 : 1;
    heading("Attenuation against distance");
    const Plot plot(height, 0, {farthest, top}, fmt::format("{:g}", top));
    for (int i = 0; i <= 4; ++i)
        plot.tick(farthest * float(i) / 4, fmt::format("{:g}", farthest * float(i) / 4));
    plot.function(factor, palette::text);
}

} // namespace

void lightPlots(const State& state, const Frame& frame, float heightInUnits) {
    const Lamp* lamp = findLamp(frame, state.light);
    if (lamp == nullptr) {
        paragraph("This light is off.", palette::faint);
        return;
    }
    spotPlot(*lamp, heightInUnits);
    attenuationPlot(*lamp, frame, heightInUnits);
}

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
    lightPlots(state, frame, 74);
    section("Colour", true, {"ambient", "diffuse", "specular"});
    section("Place and aim", false, {"position", "direction", "target", "attach"});
    section("Beyond glLight †", false,
            {"edge", "inner_cutoff", "edge_floor", "cookie", "cookie_space", "shadow"});
    if (ImGui::CollapsingHeader("Name and motion"))
        otherKeyRows(state, frame, Table::light, state.light, shown);
    return deferred;
}

} // namespace spotlab::ui
