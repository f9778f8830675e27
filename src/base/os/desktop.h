#pragma once

#include <memory>
#include <optional>
#include <string>

// What spotlab needs of the window system that GLUT does not offer: see desktop_x11.cpp,
// desktop_windows.cpp and desktop_macos.mm.

namespace spotlab {

/// Has the window system's errors, which would otherwise end the process, reported to `handler`; with
/// none, they are ignored.
void onDisplayError(void (*handler)(const char* reason));

/// Makes the desktop ready for freeglut, which tries only once, and keeps it so for as long as the result
/// lives. The result is null if there is no desktop.
std::shared_ptr<void> holdDesktop();

/// How many pictures a second are shown at this point of the desktop, by the slowest monitor if several
/// mirror it; nothing if the window system does not know.
std::optional<double> refreshRateAt(int x, int y);

/// A monitor's part of the desktop, in pixels.
struct Monitor {
    int x, y, width, height;

    [[nodiscard]] bool holds(int pointX, int pointY) const {
        return pointX >= x && pointY >= y && pointX < x + width && pointY < y + height;
    }
};

/// These give nothing if the window system does not know its monitors.
std::optional<Monitor> monitorAt(int x, int y);
std::optional<Monitor> monitorWithPointer();

bool hasWindowManager();

class Clipboard {
public:
    Clipboard();
    Clipboard(const Clipboard&) = delete;
    Clipboard& operator=(const Clipboard&) = delete;
    ~Clipboard();

    /// Returns whether there was a clipboard to put the text on.
    bool copy(const std::string& text);

    /// Call a few times a second: under X11 the text stays here until another program asks for it.
    void serve();

private:
    struct Platform;
    std::unique_ptr<Platform> platform_;
};

} // namespace spotlab
