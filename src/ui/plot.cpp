#include "ui/plot.h"

#include <algorithm>

namespace spotlab::ui {

Plot::Plot(float heightInUnits, float leastX, glm::vec2 most, const std::string& topLabel)
    : least_(leastX, 0), most_(glm::max(most, least_ + 1e-20F)), corner_(vec(ImGui::GetCursorScreenPos())),
      size_(std::max(ImGui::GetContentRegionAvail().x, 1.0F), heightInUnits * unit()) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(im(corner_), im(corner_ + size_), IM_COL32(12, 14, 22, 255), 4 * unit());
    const float labelWidth = ImGui::CalcTextSize(topLabel.c_str()).x;
    list.AddText(im(corner_ + glm::vec2(size_.x - labelWidth - 6 * unit(), 2 * unit())), faintInk,
                 topLabel.c_str());
    list.AddLine(place({least_.x, most_.y}), place(most_), ruleInk);
    ImGui::Dummy(im(size_ + glm::vec2(0, ImGui::GetTextLineHeight() + 2 * unit())));
}

ImVec2 Plot::place(glm::vec2 value) const {
    // max() first, which turns a NaN into 0.
    const glm::vec2 part = glm::min(glm::max(glm::vec2(0), (value - least_) / (most_ - least_)), 1.0F);
    const float inset = 7 * unit();
    const glm::vec2 from = corner_ + glm::vec2(inset, size_.y - inset);
    const glm::vec2 to = corner_ + glm::vec2(size_.x - inset, ImGui::GetTextLineHeight() + 6 * unit());
    return im(glm::mix(from, to, part));
}

void Plot::curve(const std::vector<glm::vec2>& points, ImU32 ink, bool dots) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i > 0)
            list.AddLine(place(points[i - 1]), place(points[i]), ink, 2 * unit());
        if (dots)
            list.AddCircleFilled(place(points[i]), 3.5F * unit(), ink, 12);
    }
}

void Plot::function(const std::function<float(float)>& value, ImU32 ink) const {
    constexpr int samples = 180;
    std::vector<glm::vec2> points;
    for (int i = 0; i <= samples; ++i) {
        const float x = glm::mix(least_.x, most_.x, float(i) / samples);
        points.emplace_back(x, value(x));
    }
    curve(points, ink);
}

void Plot::tick(float x, const std::string& label, ImU32 ink) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 foot = place({x, 0});
    list.AddLine(place({x, most_.y}), foot, ink);
    const float width = ImGui::CalcTextSize(label.c_str()).x;
    const float left = std::max(corner_.x, std::min(foot.x - width / 2, corner_.x + size_.x - width));
    list.AddText({left, corner_.y + size_.y + 2 * unit()}, faintInk, label.c_str());
}

void legend(const std::vector<std::pair<std::string, ImU32>>& entries) {
    for (const auto& [name, ink] : entries) {
        ImGui::PushStyleColor(ImGuiCol_Text, ink);
        ImGui::TextUnformatted(name.c_str());
        ImGui::PopStyleColor();
        ImGui::SameLine(0, 12 * unit());
    }
    ImGui::NewLine();
}

} // namespace spotlab::ui
