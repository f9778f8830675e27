#include "ui/panel/panel.h"

#include "ui/kit/widgets.h"
#include "ui/panel/key_widgets.h"

namespace spotlab::ui {
namespace {

void displayRows(State& state, const gl::Capabilities& capabilities) {
    Display& display = state.display;
    rowLabel("view");
    if (auto view = std::size_t(display.view);
        chooser("##view", view, views.size(), [](std::size_t i) { return views[i].label; }))
        display.view = View(view);
    rowLabel("term", "One term of the equation alone, in both views");
    if (auto term = std::size_t(display.term); chooser("##term", term, termNames))
        display.term = Term(term);
    rowLabel("overlays");
    for (std::size_t i = 0; i < overlayNames.size(); ++i) {
        if (i % 2 == 1)
            ImGui::SameLine(232 * unit());
        else if (i > 0)
            rowLabel(" ");
        ImGui::Checkbox(std::string(overlayNames[i]).c_str(), &display.overlays[Overlay(i)]);
    }
    rowLabel("gain", "What the difference view multiplies by");
    if (float gain = display.gain;
        ImGui::SliderFloat("##gain", &gain, 1, 64, "%.3g", ImGuiSliderFlags_Logarithmic) && gain >= 1 &&
        gain <= 64)
        display.gain = gain;
    rowLabel("smooth edges", capabilities.multisampling ? "Four samples a pixel, in both views"
                                                        : "This driver has no multisampling");
    ImGui::BeginDisabled(!capabilities.multisampling);
    ImGui::Checkbox("##smooth", &state.smoothEdges);
    ImGui::EndDisabled();
}

void objectRows(State& state, const Frame& frame) {
    const std::vector<Object>& objects = state.scene.objects;
    ImGui::SetNextItemWidth(-1);
    chooser("##object", state.object, objects.size(), [&](std::size_t i) { return nameOf(objects[i], i); });
    if (state.object >= objects.size())
        return;
    const std::vector<std::string_view> first{"detail",
                                              "material.ambient",
                                              "material.diffuse",
                                              "material.specular",
                                              "material.emission",
                                              "material.shininess",
                                              "texture",
                                              "texture_repeat"};
    keyRows(state, frame, Table::object, state.object, first);
    if (ImGui::TreeNodeEx("Shape and place", ImGuiTreeNodeFlags_NoTreePushOnOpen))
        otherKeyRows(state, frame, Table::object, state.object, first);
}

} // namespace

void sceneTab(State& state, const Frame& frame, const gl::Capabilities& capabilities) {
    keyRows(state, frame, Table::top, 0, {"refine"});
    if (ImGui::CollapsingHeader("Object", ImGuiTreeNodeFlags_DefaultOpen))
        objectRows(state, frame);
    if (ImGui::CollapsingHeader("Light model", ImGuiTreeNodeFlags_DefaultOpen))
        otherKeyRows(state, frame, Table::lighting, 0, {});
    if (ImGui::CollapsingHeader("Camera"))
        otherKeyRows(state, frame, Table::camera, 0, {});
    if (ImGui::CollapsingHeader("Display"))
        displayRows(state, capabilities);
    if (ImGui::CollapsingHeader("Title, background and time"))
        otherKeyRows(state, frame, Table::top, 0, {"refine"});
}

} // namespace spotlab::ui
