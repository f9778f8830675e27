#pragma once

#include <glm/glm.hpp>
#include <imgui.h>

#include <string_view>

// Dear ImGui's texture of glyphs. What depends on ImGui's version is in atlas.cpp and in kit/gui.cpp.

namespace spotlab::ui {

struct Atlas {
    unsigned char* alpha = nullptr;
    glm::ivec2 size{0};
};

/// The fonts as one 8-bit picture.
Atlas builtAtlas();

/// Starts a font, or if `merged` gives the last one the glyphs that it lacks. `file` and `ranges` must
/// outlive it.
void addFont(std::string_view file, float height, const ImWchar* ranges, bool merged);

/// Returns whether the glyphs fit in a texture. A `maxTextureSide` of 0 is no limit.
bool packFonts(int maxTextureSide);

/// Has a packed font drawn at `height`, whatever it was added at.
void finishFont(ImFont& font, float height);
float builtHeight(const ImFont& font);

void uploadFonts();
void pushFont(ImFont* font);

} // namespace spotlab::ui
