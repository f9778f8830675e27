#pragma once

#include "image/image.h"
#include "ui/input/event.h"

#include <imgui.h>

#include <set>

// Dear ImGui's context, fonts and input. All that depends on its version is in gui.cpp.

namespace spotlab::ui {

enum class Face { body, strong, mono, medium, large, title, math, mathBold };

ImFont* fontOf(Face face);

/// In pixels.
float heightOf(Face face);

/// The pixels in one unit of layout: 1 in a window of 1280 × 720, and 3 in one of 3840 × 2160.
float unit();

/// Sets the face of ImGui's widgets until it goes out of scope.
class WithFace {
public:
    explicit WithFace(Face face);
    WithFace(const WithFace&) = delete;
    WithFace& operator=(const WithFace&) = delete;
    ~WithFace();
};

class Gui {
public:
    /// With a `maxTextureSide` of 0 it uses no OpenGL, and can only drawInto().
    explicit Gui(int maxTextureSide);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// Makes sure that the next fit() leaves the fonts able to show `text`.
    void addGlyphs(std::string_view text);

    /// Scales fonts and style to a window. `presenting` makes all text at least 1/38 of its height.
    void fit(glm::ivec2 size, bool presenting);

    /// Hands over an event for the next pass. A key is a tap: down for that pass, and up for the one after.
    void feed(const Event& event);

    /// Widgets are declared between these two.
    void beginPass(double time);
    void endPass();

    [[nodiscard]] static bool popupIsOpen();
    static void closePopups();

    /// Differs between two passes that would look different.
    [[nodiscard]] static std::size_t fingerprint();

    /// These draw the last pass: with OpenGL, or into an image of the window's size.
    static void draw();
    static void drawInto(Image& image);

private:
    bool buildFonts(float sharpness);

    int maxTextureSide_;
    float scale_ = 0;
    bool presenting_ = false;
    std::set<ImWchar> glyphs_;
    std::vector<ImWchar> ranges_; ///< of the glyphs in the fonts as built
    int tapped_ = -1;
    double time_ = 0;
};

} // namespace spotlab::ui
