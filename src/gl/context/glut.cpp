#include "gl/context/glut.h"

#include "base/os/desktop.h"

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace spotlab::gl {
namespace {

[[noreturn]] void giveUp(const char* reason) {
    std::fprintf(stderr,
                 "spotlab: no window can be opened: %s.\n"
                 "It needs a desktop with an OpenGL driver (on Debian and Ubuntu: libgl1-mesa-dri); over "
                 "SSH, try ssh -X.\n"
                 "Pictures need neither: spotlab render teapot --view split -o comparison.png\n",
                 reason);
    std::_Exit(3);
}

[[noreturn]] void onGlutError(const char* format, va_list arguments) {
    std::array<char, 512> reason{};
    std::vsnprintf(reason.data(), reason.size(), format, arguments);
    giveUp(reason.data());
}

glm::ivec2 defaultSize() {
    const glm::ivec2 screen(glutGet(GLUT_SCREEN_WIDTH), glutGet(GLUT_SCREEN_HEIGHT));
    const int width = std::max(1280, std::min(screen.x, screen.y * 16 / 9) * 2 / 3);
    return glm::min(glm::ivec2(width, width * 9 / 16), glm::max(screen, 64));
}

} // namespace

int openGlutWindow(std::optional<glm::ivec2> size) {
    std::string name = "spotlab";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    glutInitErrorFunc(onGlutError);
    glutInitWarningFunc([](const char*, va_list) {});
    const std::shared_ptr<void> desktop = holdDesktop();
    onDisplayError(giveUp);
    glutInit(&argc, argv.data());
    // No version or profile is asked for: the default context is the compatibility one on every driver.
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    const glm::ivec2 chosen = size.value_or(defaultSize());
    glutInitWindowSize(chosen.x, chosen.y);
    // Left to itself with no window manager, the window would start a pixel off the screen.
    glutInitWindowPosition(std::max(0, (glutGet(GLUT_SCREEN_WIDTH) - chosen.x) / 2),
                           std::max(0, (glutGet(GLUT_SCREEN_HEIGHT) - chosen.y) / 2));
    const int window = glutCreateWindow(name.c_str());
    onDisplayError(nullptr);
    return window;
}

} // namespace spotlab::gl
