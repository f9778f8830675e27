#include "gl/context/glut.h"

#include "base/os/desktop.h"
#include "base/os/system.h"
#include "gl/context/capabilities.h"

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace spotlab::gl {
namespace {

std::string advice() {
#if defined(_WIN32)
    return "Install the graphics driver from the card's maker";
#elif defined(__APPLE__)
    return "Log in at the Mac itself";
#else
    if (std::getenv("WAYLAND_DISPLAY") != nullptr && !holdDesktop())
        return "This desktop is Wayland, and spotlab's window needs Xwayland. Install it (on Debian and "
               "Ubuntu: "
               "apt install xwayland), turn it on in the compositor, and log in again";
    if (std::string sentence = environmentAdvice(); !sentence.empty() && holdDesktop())
        return sentence;
    return "It needs a desktop with an OpenGL driver (on Debian and Ubuntu: libgl1-mesa-dri); over SSH, try "
           "ssh -X";
#endif
}

[[noreturn]] void giveUp(const char* reason) {
    std::fprintf(stderr,
                 "spotlab: no window can be opened: %s.\n%s.\n"
                 "Pictures need no window: spotlab render teapot --view split -o comparison.png\n",
                 reason, advice().c_str());
    showKeptErrors();
    std::_Exit(3);
}

#ifndef __APPLE__
[[noreturn]] void onGlutError(const char* format, va_list arguments) {
    std::array<char, 512> reason{};
    std::vsnprintf(reason.data(), reason.size(), format, arguments);
    giveUp(reason.data());
}
#endif

glm::ivec2 defaultSize(glm::ivec2 screen) {
    const int width = std::max(1280, std::min(screen.x, screen.y * 16 / 9) * 2 / 3);
    return glm::min(glm::ivec2(width, width * 9 / 16), glm::max(screen, 64));
}

} // namespace

int openGlutWindow(std::optional<glm::ivec2> size) {
    std::string name = "spotlab";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    const std::shared_ptr<void> desktop = holdDesktop();
#ifdef __APPLE__
    if (!desktop)
        giveUp("there is no desktop");
#else
    glutInitErrorFunc(onGlutError);
    glutInitWarningFunc([](const char*, va_list) {});
#endif
    onDisplayError(giveUp);
    glutInit(&argc, argv.data());
    // No version or profile is asked for: the default context is the compatibility one on every driver.
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH | GLUT_STENCIL);
    if (glutGet(GLUT_DISPLAY_MODE_POSSIBLE) == 0)
        glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);

    // GLUT's "screen" is all the monitors together.
    const Monitor monitor =
        monitorWithPointer().value_or(Monitor{0, 0, glutGet(GLUT_SCREEN_WIDTH), glutGet(GLUT_SCREEN_HEIGHT)});
    const glm::ivec2 chosen = size.value_or(defaultSize({monitor.width, monitor.height}));
#ifdef GLUT_ACTION_ON_WINDOW_CLOSE
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
#endif
#ifdef GLUT_ALLOW_NEGATIVE_WINDOW_POSITION
    glutSetOption(GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, 1); // Windows has monitors left of the origin
#endif
    glutInitWindowSize(chosen.x, chosen.y);
    // Left to itself with no window manager, the window would start a pixel off the screen.
    glutInitWindowPosition(monitor.x + std::max(0, (monitor.width - chosen.x) / 2),
                           monitor.y + std::max(0, (monitor.height - chosen.y) / 2));
    const int window = glutCreateWindow(name.c_str());
    onDisplayError(nullptr);
    return window;
}

} // namespace spotlab::gl
