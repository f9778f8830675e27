#include "ui/kit/widgets.h"

#include "ui/kit/cards.h"

namespace spotlab::ui {
namespace {

constexpr std::size_t longestLine = 1000;

/// Writes over a widget that was given no label.
void writeOver(ImDrawList& list, ImVec2 corner, float width, const std::string& text) {
    const ImVec4 clip(corner.x, corner.y, corner.x + width, corner.y + ImGui::GetFrameHeight());
    list.AddText(ImGui::GetFont(), ImGui::GetFontSize(), corner, palette::text,
                 displayText(text.substr(0, longestLine)).c_str(), nullptr, 0, &clip);
}

} // namespace

void heading(std::string_view text, ImU32 textColor) {
    const WithFace face(Face::strong);
    paragraph(text, textColor);
}

void paragraph(std::string_view text, ImU32 textColor) {
    ImGui::PushStyleColor(ImGuiCol_Text, textColor);
    ImGui::TextUnformatted(
        displayText(text, *ImGui::GetFont(), ImGui::GetFontSize(), ImGui::GetContentRegionAvail().x).c_str());
    ImGui::PopStyleColor();
}

void plainText(std::string_view text) {
    ImGui::TextUnformatted(displayText(text).c_str());
}

void tooltip(std::string_view text) {
    if (text.empty() || !ImGui::IsItemHovered())
        return;
    const WithFace face(Face::body);
    ImGui::SetNextWindowSize({300 * unit(), 0});
    ImGui::BeginTooltip();
    paragraph(text);
    ImGui::EndTooltip();
}

bool headingWithButton(std::string_view text, ImU32 textColor, const char* button) {
    ImGui::AlignTextToFramePadding();
    heading(text, textColor);
    ImGui::SameLine(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - 60 * unit());
    return ImGui::Button(button, {-1, 0});
}

void rowLabel(std::string_view label, std::string_view help) {
    ImGui::AlignTextToFramePadding();
    ImGui::PushStyleColor(ImGuiCol_Text, palette::faint);
    plainText(label);
    ImGui::PopStyleColor();
    tooltip(help);
    ImGui::SameLine(128 * unit());
    ImGui::SetNextItemWidth(-1);
}

bool textField(const char* id, std::string& text, bool onEnter) {
    useGlyphs(text, *ImGui::GetFont());
    std::string buffer = text;
    buffer.resize(text.size() + longestLine);
    const bool entered =
        ImGui::InputText(id, buffer.data(), buffer.size(), ImGuiInputTextFlags_EnterReturnsTrue);
    text.assign(buffer, 0, buffer.find('\0'));
    return entered || (!onEnter && ImGui::IsItemDeactivatedAfterEdit());
}

bool chooser(const char* id, std::size_t& chosen, std::size_t count,
             const std::function<std::string(std::size_t)>& nameOf) {
    const glm::vec2 padding = vec(ImGui::GetStyle().FramePadding);
    const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
    const float width = ImGui::CalcItemWidth();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const bool open = ImGui::BeginCombo(id, "", ImGuiComboFlags_HeightLarge);
    if (chosen < count)
        writeOver(list, im(corner + padding), width - ImGui::GetFrameHeight() - padding.x, nameOf(chosen));
    if (!open)
        return false;
    bool picked = false;
    for (std::size_t i = 0; i < count; ++i) {
        const ImVec2 at = ImGui::GetCursorScreenPos();
        ImGui::PushID(int(i));
        if (ImGui::Selectable("##entry", i == chosen)) {
            chosen = i;
            picked = true;
        }
        ImGui::PopID();
        if (ImGui::IsItemVisible())
            writeOver(*ImGui::GetWindowDrawList(), at, width, nameOf(i));
    }
    ImGui::EndCombo();
    return picked;
}

bool chooser(const char* id, std::size_t& chosen, const std::vector<std::string_view>& names) {
    return chooser(id, chosen, names.size(), [&](std::size_t i) { return std::string(names[i]); });
}

void swatch(glm::vec3 color, glm::vec2 size) {
    const glm::vec2 corner = vec(ImGui::GetCursorScreenPos());
    ImGui::GetWindowDrawList()->AddRectFilled(im(corner), im(corner + size), colorOf(color), 3 * unit());
    ImGui::GetWindowDrawList()->AddRect(im(corner), im(corner + size), palette::rule, 3 * unit());
    ImGui::Dummy(im(size));
}

void beginDialogue(const char* id, glm::vec2 size) {
    ImGui::SetNextWindowPos(im(vec(ImGui::GetIO().DisplaySize) / 2.0F), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize(im(size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, unit());
    ImGui::PushStyleColor(ImGuiCol_Border, palette::faint);
    ImGui::Begin(id, nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove);
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
}

void beginDock(const char* id, Rect area) {
    ImGui::SetNextWindowPos(im(area.corner));
    ImGui::SetNextWindowSize(im(glm::max(area.size, 1)));
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     ImGuiWindowFlags_NoFocusOnAppearing);
}

} // namespace spotlab::ui
