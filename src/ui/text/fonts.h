#pragma once

#include <imgui.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

// The faces that text is drawn in, and the atlas of their glyphs.

namespace spotlab::ui {

enum class Face { body, strong, mono, medium, large, title, math, mathBold, code };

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

/// In pixels, of one line. It adds nothing to the atlas.
float widthOf(std::u32string_view line, bool rightToLeft, ImFont& font, float height);

/// One line as codes in `font`, from left to right. They hold for this pass. The next has any glyph that this
/// one lacks, or else a notice.
std::string codesOf(std::u32string_view line, bool rightToLeft, const ImFont& font);

/// Has the next pass draw each character of `text` alone, for a field in which ImGui edits it.
void useGlyphs(std::string_view text, const ImFont& font);

/// Why some of the text of the last pass could not be drawn, and what would help.
std::vector<std::string> textNotices(bool inLesson);

/// The fonts of the current ImGui context. A lesson in Chinese has thousands of different characters, and an
/// old driver's texture has room for hundreds, so the atlas takes those of the system's fonts as they are
/// used.
class Fonts {
public:
    /// With a `maxTextureSide` of 0 it uses no OpenGL.
    explicit Fonts(int maxTextureSide);
    Fonts(const Fonts&) = delete;
    Fonts& operator=(const Fonts&) = delete;
    ~Fonts();

    /// Tells of all the text that may be shown. It decides the language, and so the choice of fonts.
    void expect(std::string_view text);

    /// Returns whether the heights have changed.
    bool resize(float scale, bool presenting);

    /// Before a pass: builds the atlas again, if it lacks something.
    void beginPass();

    /// Whether the last pass lacked a glyph or a notice that another one would have.
    [[nodiscard]] bool outOfDate() const;

    struct State;

private:
    std::unique_ptr<State> state_;
};

} // namespace spotlab::ui
