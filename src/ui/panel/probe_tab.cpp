#include "ui/panel/panel.h"

#include "ui/kit/cards.h"
#include "ui/kit/plot.h"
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

void numberRow(const char* name, float value) {
    valueRow(name, fmt::format("{:.3f}", value));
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

void totalRows(const Probe& probe, const char* name, glm::vec3 color, ImU32 textColor) {
    if (probe.texel)
        colorRow("× texel", *probe.texel);
    colorRow(name, color, textColor);
}

void vertexColumn(const Probe& probe) {
    result("Per vertex", probe.vertexColor, palette::perVertex);
    for (std::size_t i = 0; i < probe.corners.size(); ++i) {
        swatch(probe.corners[i].color, ImGui::GetTextLineHeight() * glm::vec2(1.3F, 1));
        ImGui::SameLine(0, 5 * unit());
        colorRow(cornerNames[i], probe.corners[i].color, palette::text);
        numberRow("× weight", probe.corners[i].weight);
    }
    totalRows(probe, "= result", probe.vertexColor, palette::perVertex);
}

void lightRows(const ProbedLight& light, const std::string& name, bool phong) {
    const LightTerms& terms = light.terms;
    paragraph(name);
    if (light.lamp.cutoff != noCone) {
        valueRow("off axis", fmt::format("{:.1f}° of {:.3g}°", light.degreesOffAxis(), light.lamp.cutoff));
        numberRow("spot factor", terms.spot);
    }
    if (!light.inCone)
        return;
    if (light.lamp.positional()) {
        valueRow("distance", fmt::format("{:.4g}", terms.d));
        numberRow("attenuation", terms.attenuation);
    }
    if (light.edge < 0.9995F)
        numberRow("soft edge †", light.edge);
    if (light.cookie != glm::vec3(1))
        colorRow("cookie †", light.cookie);
    if (light.shadow < 1)
        numberRow("shadow †", light.shadow);
    numberRow("n·l", terms.nDotL);
    numberRow(phong ? "r·v †" : "n·h", terms.nDotH);
    for (const auto& [term, share] : {std::pair{"+ ambient", terms.ambient},
                                      {"+ diffuse", terms.diffuse},
                                      {"+ specular", terms.specular}}) {
        if (toPixel(share) != Pixel(0))
            colorRow(term, share);
    }
}

void pixelColumn(const Probe& probe, const Scene& scene) {
    result("Per pixel", probe.pixelColor, palette::perPixel);
    colorRow("unlit", probe.shaded.unlit);
    for (const ProbedLight& light : probe.lights) {
        if (light.lamp.index < scene.lights.size())
            lightRows(light, nameOf(scene.lights[light.lamp.index], light.lamp.index),
                      probe.lighting.specularModel == SpecularModel::phong);
    }
    totalRows(probe, "= sum", probe.pixelColor, palette::perPixel);
}

void rowPlot(const cpu::Reading& reading) {
    const cpu::RowProfile& row = reading.row;
    const auto width = float(row.pixel.size());
    const float peak = std::max(*std::max_element(row.pixel.begin(), row.pixel.end()),
                                *std::max_element(row.vertex.begin(), row.vertex.end()));
    const float top = std::max(0.25F, std::ceil(4 * peak) / 4);
    legend({{"Along this row:", palette::faint},
            {"per vertex", palette::perVertex},
            {"per pixel", palette::perPixel}});
    const Plot plot(120, 0, {width, top}, fmt::format("brightness {:g}", top));
    if (row.edges.size() < 60) {
        for (const int edge : row.edges)
            plot.tick(float(edge));
    }
    plot.tick(float(reading.pixel.x), "here", palette::text);
    for (const auto& [values, textColor] :
         {std::pair{&row.vertex, palette::perVertex}, {&row.pixel, palette::perPixel}}) {
        std::vector<glm::vec2> points;
        for (std::size_t x = 0; x < values->size(); x += 1 + values->size() / 500)
            points.emplace_back(x, (*values)[x]);
        plot.curve(points, textColor);
    }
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
        state.probe.reset();
    if (!screen.probe)
        return;
    const Probe& probe = screen.probe->probe;
    paragraph(probe.why, palette::question);
    rowPlot(*screen.probe);
    if (!probe.hit)
        return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4 * unit(), 2 * unit()});
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {7 * unit(), 0});
    if (ImGui::BeginTable("computations", 2,
                          ImGuiTableFlags_BordersInnerV | ImGuiTableFlags_SizingStretchSame)) {
        ImGui::TableNextColumn();
        vertexColumn(probe);
        ImGui::TableNextColumn();
        pixelColumn(probe, state.scene);
        ImGui::EndTable();
    }
    ImGui::PopStyleVar(2);
}

void outlineProbe(const Screen& screen) {
    if (!screen.probe || !screen.probe->probe.hit)
        return;
    const auto& corners = screen.probe->probe.corners;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    for (const Pane& pane : screen.composition.panes) {
        const Rect clip = screen.clipOf(pane);
        const glm::vec2 origin = screen.areaOf(pane).corner;
        const glm::vec2 point = origin + glm::vec2(screen.probe->pixel) + 0.5F;
        const Viewpoint& view = pane.content->frame.view;
        list.PushClipRect(im(clip.corner), im(clip.corner + clip.size));
        list.AddLine({origin.x, point.y}, {origin.x + float(pane.area.size.x), point.y},
                     IM_COL32(255, 255, 255, 70), unit());
        for (std::size_t i = 0; i < corners.size(); ++i) {
            if (const auto ends = projectSegment(view, corners[i].position, corners[(i + 1) % 3].position))
                list.AddLine(im(origin + glm::vec2((*ends)[0])), im(origin + glm::vec2((*ends)[1])),
                             palette::perVertex, 2 * unit());
        }
        for (std::size_t i = 0; i < corners.size(); ++i) {
            if (const auto seen = project(view, corners[i].position)) {
                const glm::vec2 at = origin + glm::vec2(*seen);
                const glm::vec2 outward = at == point ? glm::vec2(0, -1) : glm::normalize(at - point);
                const Lines name{{Face::strong, palette::panel, cornerNames[i]}};
                list.AddCircleFilled(im(at + 11 * unit() * outward), 11 * unit(), palette::perVertex, 24);
                drawLines(list, name, at + 11 * unit() * outward - sizeOf(name, 1e6F) / 2.0F, 1e6F);
            }
        }
        list.AddCircle(im(point), 7 * unit(), palette::panel, 24, 5 * unit());
        list.AddCircle(im(point), 7 * unit(), palette::perPixel, 24, 2.5F * unit());
        list.PopClipRect();
    }
}

} // namespace spotlab::ui
