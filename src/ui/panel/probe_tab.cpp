#include "ui/panel/panel.h"

#include "diagrams/plots.h"
#include "ui/kit/figures.h"
#include "ui/kit/widgets.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

using cpu::Probe;
using cpu::ProbedLight;

constexpr std::array<const char*, 3> cornerNames{"A", "B", "C"};

/// A name on the left of a column, and a value on its right.
void valueRow(const std::string& name, const std::string& value, ImU32 textColor = palette::faint) {
    const float left = ImGui::GetCursorPosX();
    const float width = ImGui::GetContentRegionAvail().x;
    ImGui::PushStyleColor(ImGuiCol_Text, textColor);
    ImGui::TextUnformatted(name.c_str());
    ImGui::PopStyleColor();
    ImGui::SameLine();
    ImGui::SetCursorPosX(left + width - ImGui::CalcTextSize(value.c_str()).x);
    ImGui::TextUnformatted(value.c_str());
}

void numberRow(const char* name, float value, ImU32 textColor = palette::faint) {
    valueRow(name, fmt::format("{:.3f}", value), textColor);
}

/// Colours are shown in levels, which add up more easily than fractions.
void colorRow(const std::string& name, glm::vec3 color, ImU32 textColor = palette::faint) {
    const glm::vec3 levels = glm::min(glm::round(color * 255.0F), 9999.0F);
    valueRow(name, fmt::format("{:.0f} {:.0f} {:.0f}", levels.r, levels.g, levels.b), textColor);
}

void result(const char* name, glm::vec3 color, ImU32 textColor) {
    heading(name, textColor);
    swatch(color, {ImGui::GetContentRegionAvail().x, 22 * unit()});
}

void finishingRows(const Probe& probe, Shading shading, ImU32 textColor) {
    const std::vector<cpu::FinishingStep> steps = finishingSteps(probe, shading);
    for (const cpu::FinishingStep& step : steps)
        colorRow(step.name, step.color, &step == &steps.back() ? textColor : palette::faint);
}

void vertexColumn(const Probe& probe) {
    const bool flat = probe.lighting.shadeModel == ShadeModel::flat;
    for (std::size_t i = 0; i < probe.corners.size(); ++i) {
        swatch(probe.corners[i].color, ImGui::GetTextLineHeight() * glm::vec2(1.3F, 1));
        ImGui::SameLine(0, 5 * unit());
        colorRow(cornerNames[i], glm::min(probe.corners[i].shaded.color, 1.0F), palette::text);
        numberRow("× weight", flat ? float(i == 2) : probe.corners[i].weight);
    }
    finishingRows(probe, Shading::vertex, palette::perVertex);
}

void lightRows(const ProbedLight& light, const std::string& name, const Lighting& lighting) {
    const LightTerms& terms = light.terms;
    paragraph(name);
    if (light.lamp.cutoff != noCone) {
        valueRow("off axis", fmt::format("{:.1f}° of {:.3g}°", light.degreesOffAxis(), light.lamp.cutoff));
        numberRow("spot factor", terms.spot, palette::spot);
    }
    if (!light.inCone)
        return;
    if (light.lamp.positional()) {
        valueRow("distance", fmt::format("{:.4g}", terms.d));
        numberRow("attenuation", terms.attenuation, palette::attenuation);
    }
    if (light.edge < 0.9995F)
        numberRow("soft edge †", light.edge);
    if (light.cookie != glm::vec3(1))
        colorRow("cookie †", light.cookie);
    if (light.shadow < 1)
        numberRow("shadow †", light.shadow);
    numberRow("n·l", terms.nDotL);
    numberRow(lighting.specularModel == SpecularModel::phong ? "r·v †" : "n·h", terms.nDotH);
    const auto shareRow = [](const char* term, glm::vec3 share, ImU32 textColor) {
        if (toPixel(share) != Pixel(0))
            colorRow(term, share, textColor);
    };
    shareRow("+ ambient", terms.ambient, palette::ambient);
    shareRow("+ diffuse", terms.diffuse, palette::diffuse);
    if (!lighting.separateSpecular) // or it comes after the sum
        shareRow("+ specular", terms.specular, palette::specular);
}

void pixelColumn(const Probe& probe, const Scene& scene) {
    colorRow("unlit", probe.shaded.unlit);
    for (const ProbedLight& light : probe.lights) {
        if (light.lamp.index < scene.lights.size())
            lightRows(light, nameOf(scene.lights[light.lamp.index], light.lamp.index), probe.lighting);
    }
    finishingRows(probe, Shading::pixel, palette::perPixel);
}

} // namespace

void probeTab(State& state, const Screen& screen) {
    if (!state.probe) {
        paragraph("Click a pixel of the picture to see how each view arrives at its colour.");
        return;
    }
    const std::string title = screen.probe
                                  ? fmt::format("Pixel {}, {}", screen.probe->pixel.x, screen.probe->pixel.y)
                                  : "The point is out of the picture";
    if (headingWithButton(title, palette::faint, "Close"))
        closeProbe(state);
    if (!screen.probe)
        return;
    const Probe& probe = screen.probe->probe;
    paragraph(probe.why, palette::question);
    // For a room there is no space for the numbers. The panel has them.
    const bool brief = !state.panel && (state.presenting || !state.beats.empty());
    if (brief)
        showFigures({rowPlot(*screen.probe)}, 56 * unit());
    else
        showFigure(rowPlot(*screen.probe), 130 * unit());
    if (!probe.hit)
        return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4 * unit(), 2 * unit()});
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {7 * unit(), 0});
    if (ImGui::BeginTable("computations", 2,
                          ImGuiTableFlags_BordersInnerV | ImGuiTableFlags_SizingStretchSame)) {
        ImGui::TableNextColumn();
        result("Per vertex", probe.vertexColor, palette::perVertex);
        if (!brief)
            vertexColumn(probe);
        ImGui::TableNextColumn();
        result("Per pixel", probe.pixelColor, palette::perPixel);
        if (!brief)
            pixelColumn(probe, state.scene);
        ImGui::EndTable();
    }
    ImGui::PopStyleVar(2);
}

} // namespace spotlab::ui
