#include "ui/hud/menu.h"

#include "base/files.h"
#include "controls/actions.h"
#include "controls/documents.h"
#include "format/open.h"
#include "ui/kit/cards.h"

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

/// At the size that a room can read, there is space only for the keys that a class needs.
bool suitsPresenting(const Action& action) {
    const std::string_view key = action.keys.front();
    constexpr std::array<std::string_view, 6> others{"[", "]", "L", "N", "J", "F12"};
    return std::find(others.begin(), others.end(), key) == others.end() &&
           (key == "Ctrl+Q" || !startsWith(key, "Ctrl+"));
}

} // namespace

void offerDocuments(bool lessons, const State& state, Deferred& chosen) {
    int number = 0;
    for (const BuiltinDocument& document : builtinDocuments()) {
        if (document.isLesson != lessons)
            continue;
        const std::string label =
            lessons ? fmt::format("{}. {}", ++number, titleOf(document)) : titleOf(document);
        if (ImGui::MenuItem(label.c_str(), document.name.c_str(), document.path == state.document.scene.file))
            chosen = [&document](State& s) { open(s, document.path); };
    }
}

Deferred drawMenu(const State& state, bool opening) {
    if (opening)
        ImGui::OpenPopup("menu");
    Deferred chosen;
    if (!ImGui::BeginPopup("menu", ImGuiWindowFlags_NoMove))
        return chosen;
    offer(allActions().front(), state, chosen);
    ImGui::Separator();
    for (const bool lessons : {true, false}) {
        if (ImGui::BeginMenu(lessons ? "Open a lesson" : "Open a scene")) {
            offerDocuments(lessons, state, chosen);
            ImGui::EndMenu();
        }
    }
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
    struct Column {
        std::vector<std::pair<Line, Line>> rows;
        float keyWidth = 0;
        float labelWidth = 0;
    };
    constexpr float unwrapped = 1e6F;
    std::array<Column, 2> columns;
    Column* column = columns.data();
    for (const std::string& group : groupsOfActions()) {
        column = group == "Light" ? &columns[1] : column;
        column->rows.push_back({{Face::strong, palette::perPixel, group}, {Face::body, 0, ""}});
        for (const Action& action : allActions()) {
            if (action.group != group || !applies(action, state) ||
                (state.presenting && !suitsPresenting(action)))
                continue;
            const Line keys{Face::strong, palette::text,
                            state.presenting ? std::string(action.keys.front()) : keysOf(action)};
            const Line label{Face::body, palette::faint, action.label};
            column->rows.emplace_back(keys, label);
            column->keyWidth = std::max(column->keyWidth, sizeOf({keys}, unwrapped).x + margin());
            column->labelWidth = std::max(column->labelWidth, sizeOf({label}, unwrapped).x);
        }
    }
    const glm::vec2 window = vec(ImGui::GetIO().DisplaySize);
    const float rowHeight = (state.presenting ? 19.5F : 21.5F) * unit();
    const float second = columns[0].keyWidth + columns[0].labelWidth + 2 * margin();
    const glm::vec2 size(second + columns[1].keyWidth + columns[1].labelWidth,
                         rowHeight * float(std::max(columns[0].rows.size(), columns[1].rows.size())));
    const glm::vec2 corner = glm::round((window - size) / 2.0F);
    ImDrawList& list = *ImGui::GetForegroundDrawList();
    list.AddRectFilled({0, 0}, im(window), IM_COL32(0, 0, 0, 130));
    list.AddRectFilled(im(corner - 1.5F * margin()), im(corner + size + 1.5F * margin()), palette::panel,
                       12 * unit());
    for (std::size_t x = 0; x < columns.size(); ++x) {
        for (std::size_t y = 0; y < columns[x].rows.size(); ++y) {
            const glm::vec2 at = corner + glm::vec2(second, rowHeight) * glm::vec2(x, y);
            drawLines(list, {columns[x].rows[y].first}, glm::round(at), unwrapped);
            drawLines(list, {columns[x].rows[y].second}, glm::round(at + glm::vec2(columns[x].keyWidth, 0)),
                      unwrapped);
        }
    }
}

} // namespace spotlab::ui
