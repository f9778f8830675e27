#pragma once

#include "image/image.h"

// Moving whole pixels to and from the framebuffer, with nothing past OpenGL 1.1. `surface` is its size;
// rectangles are from the top left, as everywhere in spotlab.

namespace spotlab::gl {

/// OpenGL's own name for a rectangle's place.
inline glm::ivec2 lowerLeftOf(Rect area, glm::ivec2 surface) {
    return {area.corner.x, surface.y - area.corner.y - area.size.y};
}

/// Confines drawing to `area` until it goes out of scope.
class Scissor {
public:
    Scissor(Rect area, glm::ivec2 surface);
    Scissor(const Scissor&) = delete;
    Scissor& operator=(const Scissor&) = delete;
    ~Scissor();
};

/// The lower left of the framebuffer.
Image readPixels(glm::ivec2 size);

/// Stretches `image` over `area`.
void drawPixels(const Image& image, Rect area, glm::ivec2 surface);

void fill(Rect area, glm::vec3 color, glm::ivec2 surface);

/// Takes each colour c in `area` to c + c·(1 - c): dark tones double, and black and white stay.
void liftDarks(Rect area, glm::ivec2 surface);

} // namespace spotlab::gl
