#include "ui/kit/gui.h"

#include "base/files.h"
#include "ui/kit/software_backend.h"
#include "ui/kit/theme.h"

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

struct FaceSpec {
    const char* path;
    float height;     ///< of a line, in a window of 1024 × 720
    float presenting; ///< the same with --present, on a screen of 1024 × 768
};

constexpr const char* widestFont = "builtin:fonts/mono.ttf"; // it has the glyphs that the others lack

/// A line of 24 pixels holds letters of 20.5, which is just over 1/38 of 768.
constexpr std::array<FaceSpec, 8> faces{{{"builtin:fonts/regular.ttf", 17, 24},
                                         {"builtin:fonts/bold.ttf", 17, 24},
                                         {widestFont, 14, 24},
                                         {"builtin:fonts/regular.ttf", 21, 25},
                                         {"builtin:fonts/regular.ttf", 27, 30},
                                         {"builtin:fonts/bold.ttf", 46, 48},
                                         {"builtin:fonts/math.ttf", 26, 31},
                                         {"builtin:fonts/math-bold.ttf", 26, 31}}};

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

/// The fonts as one 8-bit picture.
Atlas builtAtlas() {
    Atlas atlas;
    ImGui::GetIO().Fonts->GetTexDataAsAlpha8(&atlas.alpha, &atlas.size.x, &atlas.size.y);
    return atlas;
}

// Before 1.92 a font has one size, and the program uploads them all; since then the back end does.
#if IMGUI_VERSION_NUM < 19200
float builtHeight(const ImFont& font) {
    return font.FontSize * font.Scale;
}
void pushFont(ImFont* font) {
    ImGui::PushFont(font);
}
void finishFont(ImFont& font, float height) {
    font.Scale = height / font.FontSize;
}
bool packFonts(int maxTextureSide) {
    ImGui::GetIO().Fonts->TexDesiredWidth = maxTextureSide < 4096 ? std::min(maxTextureSide, 1024) : 0;
    const glm::ivec2 size = builtAtlas().size;
    return maxTextureSide == 0 || std::max(size.x, size.y) <= maxTextureSide;
}
void uploadFonts() {
    ImGui_ImplOpenGL2_DestroyFontsTexture();
    ImGui_ImplOpenGL2_CreateFontsTexture();
    ImGui::GetIO().Fonts->ClearTexData();
}
#else
float builtHeight(const ImFont& font) {
    return font.LegacySize;
}
void pushFont(ImFont* font) {
    ImGui::PushFont(font, font->LegacySize);
}
void finishFont(ImFont& font, float height) {
    font.LegacySize = height;
}
bool packFonts(int maxTextureSide) {
    if (maxTextureSide == 0)
        builtAtlas(); // there is no back end to ask for the letters
    else
        ImGui::GetIO().Fonts->TexMaxWidth = ImGui::GetIO().Fonts->TexMaxHeight = maxTextureSide;
    return true;
}
void uploadFonts() {}
#endif

void addFont(const char* path, float height, const ImWchar* ranges, bool merged) {
    const std::string_view bytes = *findBuiltin(path);
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.MergeMode = merged;
    config.OversampleH = height < 24 ? 2 : 1;
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), int(bytes.size()), height,
                                               &config, ranges);
}

} // namespace

ImFont* fontOf(Face face) {
    return ImGui::GetIO().Fonts->Fonts[int(face)];
}
float heightOf(Face face) {
    return builtHeight(*fontOf(face));
}
float unit() {
    return heightOf(Face::body) / faces.front().height;
}

WithFace::WithFace(Face face) {
    pushFont(fontOf(face));
}
WithFace::~WithFace() {
    ImGui::PopFont();
}

Gui::Gui(int maxTextureSide) : maxTextureSide_(maxTextureSide) {
    ImGui::CreateContext();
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
    for (ImWchar c = ' '; c <= '~'; ++c)
        glyphs_.insert(c);
    addGlyphs("·×°²−†…←→‹›θ≈");
}

Gui::~Gui() {
    if (maxTextureSide_ > 0)
        ImGui_ImplOpenGL2_Shutdown();
    ImGui::DestroyContext();
}

void Gui::addGlyphs(std::string_view text) {
    constexpr std::size_t maxGlyphs = 600;
    for (const char *next = text.data(), *end = next + text.size();
         next < end && glyphs_.size() < maxGlyphs;) {
        unsigned character = 0;
        next += std::max(1, ImTextCharFromUtf8(&character, next, end));
        if (character > '~' && character < 0xFFFF)
            glyphs_.insert(ImWchar(character));
    }
}

bool Gui::buildFonts(float sharpness) {
    ImGui::GetIO().Fonts->Clear();
    const auto height = [&](const FaceSpec& face) {
        return presenting_ ? std::ceil(face.presenting * scale_) : std::round(face.height * scale_);
    };
    for (const FaceSpec& face : faces) {
        const float drawn = std::max(4.0F, height(face) * sharpness);
        addFont(face.path, drawn, ranges_.data(), false);
        addFont(widestFont, drawn, ranges_.data(), true);
    }
    const bool fits = packFonts(maxTextureSide_);
    for (std::size_t i = 0; i < faces.size(); ++i)
        finishFont(*fontOf(Face(i)), height(faces[i]));
    return fits;
}

void Gui::fit(glm::ivec2 size, bool presenting) {
    ImGui::GetIO().DisplaySize = im(size);
    const float fitted = std::floor(8 * std::min(float(size.x) / 1024, float(size.y) / 720)) / 8;
    const float scale = std::clamp(presenting ? float(size.y) / 768 : fitted, 0.625F, 8.0F);
    if (scale == scale_ && presenting == presenting_ && ranges_.size() == 2 * glyphs_.size() + 1)
        return;
    scale_ = scale;
    presenting_ = presenting;
    ranges_.clear();
    for (const ImWchar glyph : glyphs_)
        ranges_.insert(ranges_.end(), {glyph, glyph});
    ranges_.push_back(0);
    // Where the driver's textures are too small, the letters are drawn smaller and stretched.
    for (int shrunk = 0; !buildFonts(std::pow(0.75F, float(shrunk))) && shrunk < 12;)
        ++shrunk;
    if (maxTextureSide_ > 0)
        uploadFonts();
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
