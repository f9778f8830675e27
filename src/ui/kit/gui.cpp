#include "ui/kit/gui.h"

#include "ui/kit/software_backend.h"
#include "ui/kit/theme.h"
#include "ui/text/atlas.h"

#include <GL/glew.h>
#include <imgui_internal.h>
#if __has_include(<backends/imgui_impl_opengl2.h>)
#include <backends/imgui_impl_opengl2.h>
#else
#include <imgui_impl_opengl2.h>
#endif

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace spotlab::ui {
namespace {

/// The keys that editing text needs.
constexpr std::array<std::pair<std::string_view, ImGuiKey>, 16> editingKeys{
    {{"Tab", ImGuiKey_Tab},
     {"Left", ImGuiKey_LeftArrow},
     {"Right", ImGuiKey_RightArrow},
     {"Up", ImGuiKey_UpArrow},
     {"Down", ImGuiKey_DownArrow},
     {"Home", ImGuiKey_Home},
     {"End", ImGuiKey_End},
     {"Delete", ImGuiKey_Delete},
     {"Backspace", ImGuiKey_Backspace},
     {"Enter", ImGuiKey_Enter},
     {"Esc", ImGuiKey_Escape},
     {"A", ImGuiKey_A},
     {"C", ImGuiKey_C},
     {"V", ImGuiKey_V},
     {"X", ImGuiKey_X},
     {"Z", ImGuiKey_Z}}};

// Before 1.87 input is state that the program sets; since then it is a queue of events.
#if IMGUI_VERSION_NUM < 18700
void setPointer(glm::vec2 at) {
    ImGui::GetIO().MousePos = im(at);
}
void setButton(int button, bool down) {
    ImGui::GetIO().MouseDown[button] = down;
}
void addWheel(float notches) {
    ImGui::GetIO().MouseWheel += notches;
}
void setKey(int key, bool down) {
    ImGui::GetIO().KeyMap[key] = key;
    ImGui::GetIO().KeysDown[key] = down;
}
void setModifiers(const Event& event) {
    ImGui::GetIO().KeyCtrl = event.ctrl;
    ImGui::GetIO().KeyShift = event.shift;
}
#else
void setPointer(glm::vec2 at) {
    ImGui::GetIO().ConfigInputTrickleEventQueue =
        false; // each pass is given one event, and must take it whole
    ImGui::GetIO().AddMousePosEvent(at.x, at.y);
}
void setButton(int button, bool down) {
    ImGui::GetIO().AddMouseButtonEvent(button, down);
}
void addWheel(float notches) {
    ImGui::GetIO().AddMouseWheelEvent(0, notches);
}
void setKey(int key, bool down) {
    ImGui::GetIO().AddKeyEvent(ImGuiKey(key), down);
}
void setModifiers(const Event& event) {
#if IMGUI_VERSION_NUM < 18900
    constexpr ImGuiKey ImGuiMod_Ctrl = ImGuiKey_ModCtrl, ImGuiMod_Shift = ImGuiKey_ModShift;
#endif
    setKey(ImGuiMod_Ctrl, event.ctrl);
    setKey(ImGuiMod_Shift, event.shift);
}
#endif

} // namespace

Gui::Gui(int maxTextureSide) : maxTextureSide_(maxTextureSide) {
    ImGui::SetCurrentContext(ImGui::CreateContext());
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.ConfigMacOSXBehaviors = false;      // Cmd already arrives as Ctrl
    io.ConfigInputTextCursorBlink = false; // which would keep a still scene redrawing
    io.Fonts->Flags |= ImFontAtlasFlags_NoMouseCursors;
    for (const auto& [name, key] : editingKeys)
        setKey(key, false);
    setPointer(glm::vec2(-1));
    if (maxTextureSide_ > 0)
        ImGui_ImplOpenGL2_Init();
    fonts_.emplace(maxTextureSide);
}

Gui::~Gui() {
    if (maxTextureSide_ > 0)
        ImGui_ImplOpenGL2_Shutdown();
    ImGui::DestroyContext();
    ImGui::SetCurrentContext(outer_);
}

void Gui::addGlyphs(std::string_view text) {
    fonts_->expect(text);
}

void Gui::fit(glm::ivec2 size, bool presenting) {
    ImGui::GetIO().DisplaySize = im(size);
    const float fitted = std::floor(8 * std::min(float(size.x) / 1024, float(size.y) / 720)) / 8;
    const float scale = std::clamp(presenting ? float(size.y) / 768 : fitted, 0.625F, 8.0F);
    if (fonts_->resize(scale, presenting))
        ImGui::GetStyle() = styleAt(unit());
}

void Gui::feed(const Event& event) {
    if (event.kind != Event::Kind::move)
        setModifiers(event);
    if (!event.isKey())
        setPointer(event.at);
    if (event.kind == Event::Kind::press || event.kind == Event::Kind::release)
        setButton(int(event.button), event.kind == Event::Kind::press);
    if (event.kind == Event::Kind::wheel)
        addWheel(event.notches);
    if (event.kind != Event::Kind::keyDown)
        return;
    if (event.character != 0)
        ImGui::GetIO().AddInputCharacter(event.character);
    for (const auto& [name, key] : editingKeys) {
        if (name == event.key)
            setKey(tapped_ = key, true);
    }
}

void Gui::beginPass(double time) {
    ImGui::GetIO().DeltaTime = float(std::max(time - time_, 1e-4));
    time_ = std::max(time, time_);
    fonts_->beginPass();
    ImGui::NewFrame();
}

void Gui::endPass() {
    ImGui::Render();
    if (tapped_ >= 0)
        setKey(std::exchange(tapped_, -1), false);
}

bool Gui::popupIsOpen() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

void Gui::closePopups() {
    if (popupIsOpen())
        ImGui::ClosePopupToLevel(0, true);
}

std::size_t Gui::fingerprint() {
    const ImDrawData& data = *ImGui::GetDrawData();
    std::size_t hash = 0;
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImVector<ImDrawVert>& vertices = data.CmdLists[i]->VtxBuffer;
        hash = 31 * hash + std::hash<std::string_view>()({reinterpret_cast<const char*>(vertices.Data),
                                                          std::size_t(vertices.size_in_bytes())});
    }
    return hash;
}

void Gui::draw() {
    ImGui_ImplOpenGL2_RenderDrawData(ImGui::GetDrawData());
}

void Gui::drawInto(Image& image) {
    rasteriseUi(image, *ImGui::GetDrawData(), builtAtlas());
}

} // namespace spotlab::ui
