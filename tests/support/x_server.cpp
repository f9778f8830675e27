#include "support/x_server.h"

#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

namespace spotlab::test {

XServer::XServer(glm::ivec2 size, bool resetting)
    : process_({"Xvfb", "-displayfd", "1", "-screen", "0", fmt::format("{}x{}x24", size.x, size.y),
                "-nolisten", "tcp", resetting ? "-reset" : "-noreset"},
               {}) {
    if (!eventually([&] { return contains(process_.outSoFar(), "\n"); }))
        throw std::runtime_error("Xvfb did not start");
    name_ = ":" + std::string(trimmed(process_.outSoFar()));
}

void XServer::markByDeadWindowManager() const {
    ::Display* connection = XOpenDisplay(name_.c_str());
    const Window root = XDefaultRootWindow(connection);
    const Window manager = XCreateSimpleWindow(connection, root, 0, 0, 1, 1, 0, 0, 0);
    XChangeProperty(connection, root, XInternAtom(connection, "_NET_SUPPORTING_WM_CHECK", False), XA_WINDOW,
                    32, PropModeReplace, reinterpret_cast<const unsigned char*>(&manager), 1);
    XCloseDisplay(connection);
}

std::string XServer::xdotool(Words words) {
    words.insert(words.begin(), "xdotool");
    return runCommand(words, {variable()}).out;
}

Image XServer::grab(Rect area) const {
    ::Display* connection = XOpenDisplay(name_.c_str());
    XImage* grabbed = XGetImage(connection, XDefaultRootWindow(connection), area.corner.x, area.corner.y,
                                unsigned(area.size.x), unsigned(area.size.y), AllPlanes, ZPixmap);
    Image image(area.size);
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(grabbed->data);
    for (std::size_t i = 0; i < image.pixels().size(); ++i)
        image.data()[i] = {bytes[4 * i + 2], bytes[4 * i + 1], bytes[4 * i]};
    XDestroyImage(grabbed);
    XCloseDisplay(connection);
    return image;
}

} // namespace spotlab::test
