#include "gl/pixel_transfer.h"

#include "gl/uploads.h"

namespace spotlab::gl {
namespace {

/// glRasterPos refuses a point on the viewport's edge; glBitmap moves the position anywhere.
void moveRasterPosition(glm::ivec2 fromLowerLeft) {
    glViewport(0, 0, 2, 2);
    loadMatrix(GL_PROJECTION, glm::mat4(1));
    loadMatrix(GL_MODELVIEW, glm::mat4(1));
    glRasterPos2f(0, 0);
    glBitmap(0, 0, 0, 0, float(fromLowerLeft.x - 1), float(fromLowerLeft.y - 1), nullptr);
}

} // namespace

Scissor::Scissor(Rect area, glm::ivec2 surface) {
    const glm::ivec2 lowerLeft = lowerLeftOf(area, surface);
    glScissor(lowerLeft.x, lowerLeft.y, area.size.x, area.size.y);
    glEnable(GL_SCISSOR_TEST);
}

Scissor::~Scissor() {
    glDisable(GL_SCISSOR_TEST);
}

Image readPixels(glm::ivec2 size) {
    // Four bytes a pixel is what drivers hold, and what they copy fastest.
    std::vector<glm::u8vec4> rows(std::size_t(size.x) * std::size_t(size.y));
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, rows.data());
    Image image(size);
    auto next = rows.begin();
    for (int y = size.y - 1; y >= 0; --y) {
        for (Pixel *pixel = &image.at(0, y), *end = pixel + size.x; pixel != end; ++pixel)
            *pixel = *next++;
    }
    return image;
}

void drawPixels(const Image& image, Rect area, glm::ivec2 surface) {
    const glm::vec2 zoom = glm::vec2(area.size) / glm::vec2(image.size());
    moveRasterPosition({area.corner.x, surface.y - area.corner.y});
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelZoom(zoom.x, -zoom.y);
    glDrawPixels(image.size().x, image.size().y, GL_RGB, GL_UNSIGNED_BYTE, image.pixels().data());
    glPixelZoom(1, 1);
}

void fill(Rect area, glm::vec3 color, glm::ivec2 surface) {
    const Scissor scissor(area, surface);
    glClearColor(color.r, color.g, color.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void liftDarks(Rect area, glm::ivec2 surface) {
    const SavedState saved(GL_COLOR_BUFFER_BIT);
    const glm::ivec2 lowerLeft = lowerLeftOf(area, surface);
    moveRasterPosition(lowerLeft);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE_MINUS_DST_COLOR, GL_ONE);
    glCopyPixels(lowerLeft.x, lowerLeft.y, area.size.x, area.size.y, GL_COLOR);
}

} // namespace spotlab::gl
