#include "ui/kit/plot.h"

#include <algorithm>

namespace spotlab::ui {

Plot::Plot(float heightInUnits, float minX, glm::vec2 max, const std::string& topLabel)
    : min_(minX, 0), max_(glm::max(max, min_ + 1e-20F)), corner_(vec(ImGui::GetCursorScreenPos())),
      size_(std::max(ImGui::GetContentRegionAvail().x, 1.0F), heightInUnits * unit()) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(im(corner_), im(corner_ + size_), IM_COL32(12, 14, 22, 255), 4 * unit());
    const float labelWidth = ImGui::CalcTextSize(topLabel.c_str()).x;
    list.AddText(im(corner_ + glm::vec2(size_.x - labelWidth - 6 * unit(), 2 * unit())), palette::faint,
                 topLabel.c_str());
    list.AddLine(place({min_.x, max_.y}), place(max_), palette::rule);
    ImGui::Dummy(im(size_ + glm::vec2(0, ImGui::GetTextLineHeight() + 2 * unit())));
}

ImVec2 Plot::place(glm::vec2 value) const {
    // max() first, which turns a NaN into 0.
    const glm::vec2 part = glm::min(glm::max(glm::vec2(0), (value - min_) / (max_ - min_)), 1.0F);
    const float inset = 7 * unit();
    const glm::vec2 from = corner_ + glm::vec2(inset, size_.y - inset);
    const glm::vec2 to = corner_ + glm::vec2(size_.x - inset, ImGui::GetTextLineHeight() + 6 * unit());
    return im(glm::mix(from, to, part));
}

void Plot::curve(const std::vector<glm::vec2>& points, ImU32 color, bool dots) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i > 0)
            list.AddLine(place(points[i - 1]), place(points[i]), color, 2 * unit());
        if (dots)
            list.AddCircleFilled(place(points[i]), 3.5F * unit(), color, 12);
    }
}

void Plot::function(const std::function<float(float)>& value, ImU32 color) const {
    constexpr int samples = 180;
    std::vector<glm::vec2> points;
    for (int i = 0; i <= samples; ++i) {
        const float x = glm::mix(min_.x, max_.x, float(i) / samples);
        points.emplace_back(x, value(x));
    }
    curve(points, color);
}

void Plot::tick(float x, const std::string& label, ImU32 color) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 foot = place({x, 0});
    list.AddLine(place({x, max_.y}), foot, color);
    const float width = ImGui::CalcTextSize(label.c_str()).x;
    const float left = std::max(corner_.x, std::min(foot.x - width / 2, corner_.x + size_.x - width));
    list.AddText({left, corner_.y + size_.y + 2 * unit()}, palette::faint, label.c_str());
}

void legend(const std::vector<std::pair<std::string, ImU32>>& entries) {
    for (const auto& [name, color] : entries) {
        ImGui::PushStyleColor(ImGuiCol_Text, color);
        ImGui::TextUnformatted(name.c_str());
        ImGui::PopStyleColor();
        ImGui::SameLine(0, 12 * unit());
    }
    ImGui::NewLine();
}

} // namespace spotlab::ui
