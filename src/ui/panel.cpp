#include "ui/panel.h"

#include "ui/widgets.h"

#include <algorithm>

namespace spotlab::ui {
namespace {

Deferred tabButtons(const State& state) {
    Deferred chosen;
    constexpr std::array<const char*, 5> names{"Lights", "Scene", "Code", "Probe", "Figures"};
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

void codeTab(State& state, const Frame& frame, const gl::Capabilities& capabilities) {
    ImGui::BeginChild("calls", {0, ImGui::GetContentRegionAvail().y / 2});
    callsPane(state, frame.composition.shot(), capabilities);
    ImGui::EndChild();
    ImGui::Separator();
    shaderPane(state, frame);
}

Deferred tabContents(State& state, const Frame& frame, const gl::Capabilities& capabilities) {
    switch (state.tab) {
    case Tab::lights: return lightsTab(state, frame.composition.shot());
    case Tab::scene: sceneTab(state, frame.composition.shot(), capabilities); break;
    case Tab::code: codeTab(state, frame, capabilities); break;
    case Tab::probe: probeTab(state, frame); break;
    case Tab::figures: figuresTab(state, frame); break;
    }
    return {};
}

void aside(State& state, const Frame& frame, const gl::Capabilities& capabilities) {
    if (state.probe)
        probeTab(state, frame);
    else if (state.aside == Aside::sweep)
        sweepPlots(state, frame);
    else if (state.aside == Aside::plots)
        lightPlots(state, frame.composition.shot(),
                   std::max(60.0F, ImGui::GetContentRegionAvail().y / unit() / 2 - 80));
    else if (state.aside == Aside::calls)
        callsPane(state, frame.composition.shot(), capabilities);
    else
        shaderPane(state, frame);
}

} // namespace

Deferred drawSide(State& state, const Frame& frame, const gl::Capabilities& capabilities) {
    Deferred deferred;
    beginDock("side", frame.layout.side);
    const Rect side = frame.layout.side;
    ImGui::GetBackgroundDrawList()->AddRectFilled({float(side.corner.x) - unit(), 0},
                                                  im(side.corner + side.size), ruleInk);
    const Deferred switchTab = state.panel ? tabButtons(state) : Deferred();
    ImGui::BeginChild(ImGuiID(state.panel ? 1 + int(state.tab) : 100));
    if (state.panel)
        deferred = tabContents(state, frame, capabilities);
    else
        aside(state, frame, capabilities);
    ImGui::EndChild();
    ImGui::End();
    return switchTab ? switchTab : deferred;
}

} // namespace spotlab::ui
