#include "ui/hud/menu.h"

#include "controls/actions.h"
#include "ui/kit/widgets.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

/// One that is on is underlined too, so that its colour is not the only sign.
bool button(const char* label, bool on = false) {
    ImGui::PushStyleColor(ImGuiCol_Button, ImGui::GetColorU32(on ? ImGuiCol_ButtonActive : ImGuiCol_Tab));
    const bool pressed =
        ImGui::Button(label, {std::max(ImGui::CalcTextSize(label).x + 14 * unit(), 28 * unit()), 0});
    ImGui::PopStyleColor();
    const ImVec2 end = ImGui::GetItemRectMax();
    if (on)
        ImGui::GetWindowDrawList()->AddRectFilled({ImGui::GetItemRectMin().x, end.y - 2 * unit()}, end,
                                                  palette::text);
    ImGui::SameLine(0, 3 * unit());
    return pressed;
}

/// A button that does what `key` does.
void keyButton(const char* label, std::string_view key, const State& state, Deferred& chosen) {
    const Action& action = *std::find_if(allActions().begin(), allActions().end(),
                                         [&](const Action& a) { return a.keys.front() == key; });
    if (!applies(action, state))
        return;
    if (button(label, action.isOn != nullptr && action.isOn(state)))
        chosen = action.run;
    tooltip(fmt::format("{} ({})", action.label, key));
}

void documentsButton(const char* label, bool lessons, const State& state, Deferred& chosen) {
    if (button(label))
        ImGui::OpenPopup(label);
    ImGui::SetNextWindowPos(ImGui::GetItemRectMin(), ImGuiCond_Always, {0, 1});
    if (ImGui::BeginPopup(label, ImGuiWindowFlags_NoMove)) {
        offerDocuments(lessons, state, chosen);
        ImGui::EndPopup();
    }
}

void gap() {
    ImGui::SameLine(0, 16 * unit());
}

} // namespace

int toolbarHeight() {
    return int(std::ceil(heightOf(Face::body) + 17 * unit()));
}

Deferred drawToolbar(const State& state, Rect area) {
    Deferred chosen;
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {8 * unit(), 6 * unit()});
    beginDock("toolbar", area);
    ImGui::PopStyleVar();
    ImGui::GetWindowDrawList()->AddLine(im(area.corner), im(area.corner + glm::ivec2(area.size.x, 0)),
                                        palette::rule, unit());
    for (const ViewInfo& view : views)
        keyButton(view.label, view.key, state, chosen);
    gap();
    ImGui::AlignTextToFramePadding();
    ImGui::TextDisabled("Mesh");
    ImGui::SameLine();
    keyButton("−", "-", state, chosen);
    keyButton("+", "+", state, chosen);
    gap();
    documentsButton("Lessons", true, state, chosen);
    documentsButton("Scenes", false, state, chosen);
    keyButton("Open", "Ctrl+O", state, chosen);
    gap();
    keyButton("Panel", "Tab", state, chosen);
    keyButton("Help", "H", state, chosen);
    gap();
    keyButton("Upright", "Ctrl+U", state, chosen);
    if (isAnimated(state.scene))
        keyButton("Pause", "P", state, chosen);
    ImGui::NewLine();
    ImGui::End();
    return chosen;
}

} // namespace spotlab::ui
