#include "ui/kit/theme.h"

#include <initializer_list>

namespace spotlab::ui {

ImGuiStyle styleAt(float scale) {
    ImGuiStyle style;
    style.WindowPadding = {12, 10};
    style.FramePadding = {6, 3};
    style.ItemSpacing = {6, 5};
    style.ItemInnerSpacing = {4, 4};
    style.ScrollbarSize = 12;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
    style.PopupRounding = 6;
    style.WindowBorderSize = 0;
    style.ScaleAllSizes(scale);
    style.WindowMinSize = {1, 1};

    const auto paint = [&](std::initializer_list<ImGuiCol> parts, ImU32 color) {
        for (const ImGuiCol part : parts)
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
    };
    paint({ImGuiCol_Text}, palette::text);
    paint({ImGuiCol_TextDisabled}, palette::faint);
    paint({ImGuiCol_WindowBg, ImGuiCol_ScrollbarBg}, palette::panel);
    paint({ImGuiCol_PopupBg}, IM_COL32(29, 33, 46, 255));
    paint({ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab}, palette::rule);
    paint({ImGuiCol_FrameBg, ImGuiCol_Tab, ImGuiCol_Header}, IM_COL32(38, 44, 60, 255));
    paint({ImGuiCol_Button, ImGuiCol_FrameBgHovered}, IM_COL32(52, 61, 84, 255));
    paint({ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TabHovered, ImGuiCol_FrameBgActive},
          IM_COL32(66, 80, 114, 255));
    paint({ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_SliderGrab, ImGuiCol_PlotHistogram},
          IM_COL32(84, 106, 164, 255));
    paint({ImGuiCol_SliderGrabActive}, IM_COL32(108, 134, 204, 255));
    paint({ImGuiCol_CheckMark}, palette::text);
    paint({ImGuiCol_ModalWindowDimBg}, 0);
    return style;
}

} // namespace spotlab::ui
