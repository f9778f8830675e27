#include "ui/hud/menu.h"

#include "base/files.h"
#include "format/open.h"
#include "ui/actions.h"
#include "ui/kit/cards.h"
#include "ui/state/documents.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

std::vector<std::string> groupsOfActions() {
    std::vector<std::string> groups;
    for (const Action& action : allActions()) {
        if (groups.empty() || groups.back() != action.group)
            groups.emplace_back(action.group);
    }
    return groups;
}

void offer(const Action& action, const State& state, Deferred& chosen) {
    if (action.run == nullptr || !applies(action, state))
        return;
    if (ImGui::MenuItem(action.label, std::string(action.keys.front()).c_str(),
                        action.isOn != nullptr && action.isOn(state)))
        chosen = action.run;
}

void offerDocuments(bool lessons, const State& state, Deferred& chosen) {
    if (!ImGui::BeginMenu(lessons ? "Open a lesson" : "Open a scene"))
        return;
    int number = 0;
    for (const BuiltinDocument& document : builtinDocuments()) {
        if (document.isLesson != lessons)
            continue;
        const std::string label =
            lessons ? fmt::format("{}. {}", ++number, titleOf(document)) : titleOf(document);
        if (ImGui::MenuItem(label.c_str(), document.name.c_str(), document.path == state.document.scene.file))
            chosen = [&document](State& s) { open(s, document.path); };
    }
    ImGui::EndMenu();
}

} // namespace

Deferred drawMenu(const State& state, bool opening) {
    if (opening)
        ImGui::OpenPopup("menu");
    Deferred chosen;
    if (!ImGui::BeginPopup("menu", ImGuiWindowFlags_NoMove))
        return chosen;
    offer(allActions().front(), state, chosen);
    ImGui::Separator();
    offerDocuments(true, state, chosen);
    offerDocuments(false, state, chosen);
    ImGui::Separator();
    for (const std::string& group : groupsOfActions()) {
        if (!ImGui::BeginMenu(group.c_str()))
            continue;
        for (const Action& action : allActions()) {
            if (action.group == group)
                offer(action, state, chosen);
        }
        ImGui::EndMenu();
    }
    ImGui::EndPopup();
    return chosen;
}

void drawHelp(const State& state) {
    // Whole groups, shared between two columns. Each row is a key and what it does.
    std::array<std::vector<std::pair<Line, Line>>, 2> columns;
    std::size_t column = 0;
    for (const std::string& group : groupsOfActions()) {
        column = columns[0].size() > allActions().size() / 2 + 1 ? 1 : 0;
        columns[column].push_back({{Face::strong, palette::perPixel, group}, {Face::body, 0, ""}});
        for (const Action& action : allActions()) {
            if (action.group == group && applies(action, state))
                columns[column].push_back({{Face::strong, palette::text, keysOf(action)},
                                           {Face::body, palette::faint, action.label}});
        }
    }
    const glm::vec2 window = vec(ImGui::GetIO().DisplaySize);
    const glm::vec2 cell = glm::vec2(440, 21.5F) * unit();
    const glm::vec2 size = cell * glm::vec2(2, std::max(columns[0].size(), columns[1].size()));
    const glm::vec2 corner = glm::round((window - size) / 2.0F);
    ImDrawList& list = *ImGui::GetForegroundDrawList();
    list.AddRectFilled({0, 0}, im(window), IM_COL32(0, 0, 0, 130));
    list.AddRectFilled(im(corner - 1.5F * margin()), im(corner + size + 1.5F * margin()), palette::panel,
                       12 * unit());
    for (std::size_t x = 0; x < columns.size(); ++x) {
        for (std::size_t y = 0; y < columns[x].size(); ++y) {
            const glm::vec2 at = glm::round(corner + cell * glm::vec2(x, y));
            const bool isHeading = columns[x][y].second.text.empty();
            drawLines(list, {columns[x][y].first}, at + glm::vec2(isHeading ? 0 : 16 * unit(), 0), cell.x);
            drawLines(list, {columns[x][y].second}, at + glm::vec2(160 * unit(), 0), cell.x);
        }
    }
}

} // namespace spotlab::ui
