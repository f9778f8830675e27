#pragma once

#include "controls/screen.h"

namespace spotlab::web {

/// Draws the page's pictures, in the form that a canvas takes.
class Painter {
public:
    enum class Quality {
        exact, ///< at the screen's size, as `render` draws it
        fine,  ///< twice as large each way, for dense screens and smooth edges
        quick, ///< as fine as this machine can draw while things move
    };

    /// For the difference, it also sets the screen's `metrics`.
    void paint(ui::State& state, ui::Screen& screen, const std::optional<ui::Magnifier>& magnifier,
               Quality quality);

    [[nodiscard]] glm::ivec2 size() const { return size_; }
    [[nodiscard]] const std::vector<glm::u8vec4>& pixels() const { return pixels_; }

    /// Whether the picture is coarser than a still one would be.
    [[nodiscard]] bool hurried() const { return hurried_; }

    /// The time that the renderer took for it.
    [[nodiscard]] double milliseconds() const { return milliseconds_; }

    CpuRenderer& renderer() { return renderer_; }

private:
    [[nodiscard]] float scaleFor(glm::ivec2 size, Quality quality) const;
    void store(const Image& picture, int lift);

    CpuRenderer renderer_;
    glm::ivec2 size_{0};
    std::vector<glm::u8vec4> pixels_;
    bool hurried_ = false;
    double milliseconds_ = 0;
    std::array<double, 2> msPerPixel_{}; ///< of the last two pictures, so that one slow one decides nothing
};

} // namespace spotlab::web
