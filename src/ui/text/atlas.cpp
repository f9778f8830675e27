#include "ui/text/atlas.h"

#if __has_include(<backends/imgui_impl_opengl2.h>)
#include <backends/imgui_impl_opengl2.h>
#else
#include <imgui_impl_opengl2.h>
#endif

#include <algorithm>

namespace spotlab::ui {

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

void addFont(std::string_view file, float height, const ImWchar* ranges, bool merged) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    ImFontConfig config;
    config.MergeMode = merged;
    config.OversampleH = height < 24 ? 2 : 1;
    // ImGui copies a file that it does not own, which slows the start. Where we can, we let it own the file
    // for the one call.
    config.FontDataOwnedByAtlas = IMGUI_VERSION_NUM <= 19180;
    atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), int(file.size()), height, &config, ranges);
#if IMGUI_VERSION_NUM <= 19180
    atlas.ConfigData.back().FontDataOwnedByAtlas = false;
#endif
}

} // namespace spotlab::ui
