#include "gl/headless.h"

#include "gl/glut.h"

namespace spotlab::gl {

struct HeadlessContext::Platform {
    int window = 0;
};

HeadlessContext::HeadlessContext(glm::ivec2 surface) : platform_(std::make_unique<Platform>()) {
    platform_->window = openGlutWindow(surface);
    glutHideWindow();
}

HeadlessContext::~HeadlessContext() {
    glutDestroyWindow(platform_->window);
}

} // namespace spotlab::gl
