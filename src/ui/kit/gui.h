#pragma once

#include "controls/event.h"
#include "image/image.h"
#include "ui/text/fonts.h"

#include <imgui.h>

#include <optional>

// Dear ImGui's context and input. What depends on its version is in gui.cpp and in text/atlas.cpp.

namespace spotlab::ui {

class Gui {
public:
    /// With a `maxTextureSide` of 0 it uses no OpenGL, and can only drawInto().
    explicit Gui(int maxTextureSide);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// Tells the next fit() of all the user's text that may be shown.
    void addGlyphs(std::string_view text);

    /// Scales fonts and style to a window. `presenting` makes all text at least 1/38 of its height.
    void fit(glm::ivec2 size, bool presenting);

    /// Hands over an event for the next pass. A key is a tap: down for that pass, and up for the one after.
    void feed(const Event& event);

    /// Widgets are declared between these two.
    void beginPass(double time);
    void endPass();

    /// Whether the last pass met new characters, and another would show them better.
    [[nodiscard]] bool wantsAnotherPass() const { return fonts_->outOfDate(); }

    [[nodiscard]] static bool popupIsOpen();
    static void closePopups();

    /// Differs between two passes that would look different.
    [[nodiscard]] static std::size_t fingerprint();

    /// These draw the last pass: with OpenGL, or into an image of the window's size.
    static void draw();
    static void drawInto(Image& image);

private:
    ImGuiContext* outer_ = ImGui::GetCurrentContext(); ///< current again when this one ends
    int maxTextureSide_;
    std::optional<Fonts> fonts_; ///< which need the context
    int tapped_ = -1;
    double time_ = 0;
};

} // namespace spotlab::ui
