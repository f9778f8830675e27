#include "gl/context/headless.h"

#include "base/error.h"
#include "base/os/desktop.h"
#include "gl/context/glut.h"

namespace spotlab::gl {

struct HeadlessContext::Platform {
    int window = 0;
};

HeadlessContext::HeadlessContext(glm::ivec2 surface) : platform_(std::make_unique<Platform>()) {
    const std::shared_ptr<void> desktop = holdDesktop();
    if (!desktop)
        throw DriverError("there is no display, and this build reaches OpenGL only through one. Start an X "
                          "server (on macOS: XQuartz)");
    platform_->window = openGlutWindow(surface);
    glutDisplayFunc([] {});
    glutHideWindow();
    glutMainLoopEvent(); // until which freeglut leaves it shown
}

HeadlessContext::~HeadlessContext() {
    glutDestroyWindow(platform_->window);
}

} // namespace spotlab::gl
