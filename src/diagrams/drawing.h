#pragma once

#include "diagrams/palette.h"

#include <functional>

// A diagram as lines and words in pixels from the top left. The window paints it, and handouts and the web
// page have it as SVG.

namespace spotlab {

struct Path {
    std::vector<glm::vec2> points;
    Color color = palette::text;
    float width = 0; ///< 0 fills it, for which it must be convex
    bool dashed = false;
};

struct Label {
    enum class Style { plain, bold, vector };

    std::string text;
    glm::vec2 at{0};
    glm::vec2 pivot{0.5F}; ///< the point of the text that is at `at`, from (0, 0) to (1, 1)
    Color color = palette::text;
    Style style = Style::plain;
    bool onPlate = false; ///< a dark one, to be read over a picture
};

struct Region {
    glm::vec2 centre{0};
    glm::vec2 size{0};
};

struct Drawing {
    glm::vec2 size{1};
    float textHeight = 17; ///< of a line of plain text; all other sizes are in proportion
    std::vector<Path> paths{};
    std::vector<Label> labels{};     ///< over all the paths
    std::vector<Region> keptClear{}; ///< place() puts no label there if it can

    /// The width of a thin line.
    [[nodiscard]] float unit() const { return textHeight / 17; }
    [[nodiscard]] float heightOf(Label::Style style) const {
        return textHeight * (style == Label::Style::vector ? 1.25F : 1);
    }
    /// A generous guess, since only the painter knows its font.
    [[nodiscard]] glm::vec2 sizeOf(const Label& label) const;

    /// With a dark outline, to be seen over a picture.
    void outlined(const Path& path);
    void arrow(glm::vec2 from, glm::vec2 to, Color color, float width);
    void dot(glm::vec2 centre, float radius, Color color);
    void box(glm::vec2 from, glm::vec2 to, Color color);

    /// Adds `label` beside the point `label.at`: toward `preferred` if it is there in the picture and clear
    /// of the other labels and of `keptClear`, and otherwise in the nearest direction in which it is.
    void place(Label label, glm::vec2 preferred);
};

std::vector<glm::vec2> circle(glm::vec2 centre, float radius);

/// The dashes of a dashed path, each as a path of its own; or else the path itself.
std::vector<Path> dashesOf(const Path& path);

/// A diagram that can be drawn at any size.
struct Figure {
    std::string title;
    std::function<void(Drawing&)> draw;
};

} // namespace spotlab
