#include "ui/saving.h"

#include "base/files.h"
#include "ui/kit/widgets.h"

namespace spotlab::ui {

void saveAsDialogue(State& state) {
    if (!state.saveAs)
        return;
    beginDialogue("Save as", {480 * unit(), 0});
    heading("Save the scene as");
    if (ImGui::IsWindowAppearing())
        ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(-1);
    const bool entered = textField("##name", *state.saveAs, true);
    const std::string path = *state.saveAs;
    const bool exists = fileExists(path);
    if (exists)
        paragraph("There is a file of that name. Replace it?", palette::question);
    const bool pressed = ImGui::Button(exists ? "Replace it" : "Save");
    ImGui::SameLine();
    if (ImGui::Button("Cancel") || ((pressed || (entered && !exists)) && saveSceneTo(state, path)))
        state.saveAs.reset();
    ImGui::End();
}

} // namespace spotlab::ui
