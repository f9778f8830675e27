#include "ui/kit/cards.h"

#include <algorithm>
#include <cmath>

namespace spotlab::ui {
namespace {

float leading() {
    return 4 * unit();
}

glm::vec2 sizeOf(const Line& line, float wrapWidth, float shrink) {
    return sizeOfText(line.text, *fontOf(line.face), heightOf(line.face) * shrink, wrapWidth);
}

} // namespace

glm::vec2 sizeOf(const Lines& lines, float wrapWidth, float shrink) {
    glm::vec2 whole(0, -leading());
    for (const Line& line : lines) {
        if (const glm::vec2 size = sizeOf(line, wrapWidth, shrink); !line.text.empty())
            whole = {std::max(whole.x, size.x), whole.y + leading() + size.y};
    }
    return glm::max(whole, 0.0F);
}

void drawLines(ImDrawList& list, const Lines& lines, glm::vec2 corner, float wrapWidth, float shrink,
               bool fillWidth) {
    for (const Line& line : lines) {
        if (line.text.empty())
            continue;
        const glm::vec2 size = sizeOf(line, wrapWidth, shrink);
        const float indent = fillWidth && runsRightToLeft(line.text) ? wrapWidth - size.x : 0;
        drawText(list, line.text, *fontOf(line.face), heightOf(line.face) * shrink, wrapWidth,
                 corner + glm::vec2(indent, 0), line.color);
        corner.y += size.y + leading();
    }
}

Rect drawCard(const Lines& lines, glm::vec2 anchor, glm::vec2 pivot, float maxWidth) {
    const glm::vec2 padding = glm::vec2(14, 8) * unit();
    const float wrapWidth = maxWidth - 2 * padding.x;
    const glm::vec2 size = glm::round(sizeOf(lines, wrapWidth) + 2.0F * padding);
    const glm::vec2 corner = glm::round(anchor - pivot * size);
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.AddRectFilled(im(corner), im(corner + size), palette::card, 8 * unit());
    drawLines(list, lines, corner + padding, wrapWidth);
    return {corner, size};
}

bool hotspot(const char* id, Rect area) {
    ImGui::SetNextWindowPos(im(area.corner));
    ImGui::SetNextWindowSize(im(glm::max(area.size, 1)));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing);
    const bool clicked = ImGui::InvisibleButton(id, im(glm::max(area.size, 1)));
    if (ImGui::IsItemHovered())
        ImGui::GetWindowDrawList()->AddRectFilled(im(area.corner), im(area.corner + area.size),
                                                  IM_COL32(255, 255, 255, 28), 8 * unit());
    ImGui::End();
    ImGui::PopStyleVar();
    return clicked;
}

float margin() {
    return std::round(14 * unit());
}

glm::vec2 anchorIn(Rect area, glm::vec2 part) {
    return glm::vec2(area.corner) + margin() + part * (glm::vec2(area.size) - 2 * margin());
}

} // namespace spotlab::ui
