#include "ui/panel/panel.h"

#include "ui/kit/figures.h"
#include "ui/kit/widgets.h"

#include <algorithm>

namespace spotlab::ui {
namespace {

Deferred tabButtons(const State& state) {
    Deferred chosen;
    constexpr std::array<const char*, 5> names{"Lights", "Scene", "Code", "Probe", "Metrics"};
    // At the right, so that they stay under the pointer when a tab makes the panel wider.
    const float room = ImGui::GetContentRegionAvail().x;
    const float gap = 3 * unit();
    const float width = std::min(room, 348 * unit());
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room - width);
    for (std::size_t i = 0; i < names.size(); ++i) {
        ImGui::PushStyleColor(ImGuiCol_Button,
                              ImGui::GetColorU32(state.tab == Tab(i) ? ImGuiCol_ButtonActive : ImGuiCol_Tab));
        if (ImGui::Button(names[i], {(width + gap) / float(names.size()) - gap, 28 * unit()}))
            chosen = [i](State& s) { s.tab = Tab(i); };
        ImGui::PopStyleColor();
        ImGui::SameLine(0, gap);
    }
    ImGui::NewLine();
    return chosen;
}

void codeTab(State& state, const Screen& screen, const gl::Capabilities& capabilities) {
    ImGui::BeginChild("calls", {0, ImGui::GetContentRegionAvail().y / 2});
    callsPane(state, screen.composition.frame(), capabilities);
    ImGui::EndChild();
    ImGui::Separator();
    shaderPane(state, screen);
}

Deferred tabContents(State& state, const Screen& screen, const gl::Capabilities& capabilities) {
    switch (state.tab) {
    case Tab::lights: return lightsTab(state, screen.composition.frame());
    case Tab::scene: sceneTab(state, screen.composition.frame(), capabilities); break;
    case Tab::code: codeTab(state, screen, capabilities); break;
    case Tab::probe: probeTab(state, screen); break;
    case Tab::metrics: metricsTab(state, screen); break;
    }
    return {};
}

void aside(State& state, const Screen& screen) {
    if (state.probe && topicOf(state).hasProbeCard())
        probeTab(state, screen);
    else if (state.aside == Aside::sweep)
        sweepPane(state, screen);
    else if (screen.cards.figures.empty())
        paragraph(state.aside == Aside::plots ? "This light is off." : "Click a point of the picture.",
                  palette::faint);
    else
        showFigures(screen.cards.figures);
}

} // namespace

Deferred drawSide(State& state, const Screen& screen, const gl::Capabilities& capabilities) {
    Deferred deferred;
    beginDock("side", screen.layout.side);
    const Rect side = screen.layout.side;
    ImGui::GetBackgroundDrawList()->AddRectFilled({float(side.corner.x) - unit(), 0},
                                                  im(side.corner + side.size), palette::rule);
    const Deferred switchTab = state.panel ? tabButtons(state) : Deferred();
    ImGui::BeginChild(ImGuiID(state.panel ? 1 + int(state.tab) : 100));
    if (state.panel)
        deferred = tabContents(state, screen, capabilities);
    else
        aside(state, screen);
    ImGui::EndChild();
    ImGui::End();
    return switchTab ? switchTab : deferred;
}

} // namespace spotlab::ui
