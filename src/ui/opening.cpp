#include "ui/opening.h"

#include "base/os/folders.h"
#include "controls/documents.h"
#include "ui/kit/widgets.h"

namespace spotlab::ui {
namespace {

/// A row to click on. A file's name must not be ImGui's label, in which "##" has a meaning.
bool row(const std::string& text, ImU32 color, int id) {
    const ImVec2 at = ImGui::GetCursorPos();
    ImGui::PushID(id);
    const bool clicked = ImGui::Selectable("##row");
    ImGui::PopID();
    ImGui::SetCursorPos(at);
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    plainText(text);
    ImGui::PopStyleColor();
    return clicked;
}

/// Returns the path that was clicked, if any.
std::string places(const Browser& browser) {
    std::string chosen;
    int id = 0;
    if (!browser.recents.empty())
        heading("Recent", palette::faint);
    for (const std::string& path : browser.recents) {
        chosen = row(fileNameOf(path), palette::text, ++id) ? path : chosen;
        tooltip(path);
    }
    heading("Places", palette::faint);
    for (const std::string& path : startingFolders())
        chosen = row(path, palette::perPixel, ++id) ? path : chosen;
    return chosen;
}

std::string contents(const Browser& browser) {
    std::string chosen = row("← Up one folder", palette::faint, -1) ? folderOf(browser.folder) : "";
    ImGuiListClipper clipper;
    clipper.Begin(int(browser.entries.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const FolderEntry& entry = browser.entries[std::size_t(i)];
            if (row(entry.isFolder ? entry.name + "/" : entry.name,
                    entry.isFolder ? palette::perPixel : palette::text, i))
                chosen = browser.folder + "/" + entry.name;
        }
    }
    if (browser.entries.empty())
        paragraph("There is no scene, lesson or model here.", palette::faint);
    return chosen;
}

} // namespace

void openDialogue(State& state) {
    if (!state.browser)
        return;
    Browser& browser = *state.browser;
    beginDialogue("Open", glm::min(glm::vec2(680, 460) * unit(), 0.95F * vec(ImGui::GetIO().DisplaySize)));
    const bool cancelled = headingWithButton("Open a scene, a lesson or a model", palette::text, "Cancel");
    ImGui::SetNextItemWidth(-1);
    std::string chosen =
        textField("##path", browser.typed, true) ? resolvePath(browser.folder, browser.typed) : "";
    if (!browser.problem.empty())
        paragraph(browser.problem, palette::bad);
    ImGui::BeginChild("places", {200 * unit(), 0});
    chosen += places(browser);
    ImGui::EndChild();
    ImGui::SameLine();
    ImGui::BeginChild("contents");
    chosen += contents(browser);
    if (!chosen.empty())
        ImGui::SetScrollY(0);
    ImGui::EndChild();
    ImGui::End();

    const bool isFile = fileExists(chosen);
    if (isFile)
        open(state, absolutePath(chosen));
    else if (!chosen.empty())
        browser.enter(chosen);
    if (isFile || cancelled)
        state.browser.reset();
}

} // namespace spotlab::ui
