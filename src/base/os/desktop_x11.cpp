#include "base/os/desktop.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <thread>
#include <utility>

#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <X11/extensions/Xrandr.h>

namespace spotlab {
namespace {

template <typename Thing, typename Release>
std::unique_ptr<Thing, Release> owned(Thing* thing, Release release) {
    return {thing, release};
}

std::optional<Window> windowNamedBy(Display* display, Window owner, Atom property) {
    Atom type = None;
    int bits = 0;
    unsigned long count = 0;
    unsigned long bytesLeft = 0;
    unsigned char* data = nullptr;
    XGetWindowProperty(display, owner, property, 0, 1, False, XA_WINDOW, &type, &bits, &count, &bytesLeft,
                       &data);
    const auto window = owned(reinterpret_cast<Window*>(data), XFree);
    return window && count == 1 && bits == 32 ? std::optional(*window) : std::nullopt;
}

/// A manager that crashed leaves its mark on the screen, and freeglut gives up on finding no window behind
/// it.
void forgetDeadWindowManager(Display* display) {
    const Window root = XDefaultRootWindow(display);
    const Atom mark = XInternAtom(display, "_NET_SUPPORTING_WM_CHECK", False);
    const std::optional<Window> manager = windowNamedBy(display, root, mark);
    if (manager && !windowNamedBy(display, *manager, mark))
        XDeleteProperty(display, root, mark);
    XSync(display, False);
}

/// A bare X server restarts when its last client leaves, and drops whoever is connecting just then.
Display* connectWithRetries() {
    const bool local = XDisplayName(nullptr)[0] == ':'; // a distant one may take minutes to fail
    Display* display = XOpenDisplay(nullptr);
    for (int tries = 1; display == nullptr && local && tries < 12; ++tries) {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        display = XOpenDisplay(nullptr);
    }
    return display;
}

bool hasRandr(Display* display, int minor) {
    std::pair<int, int> version;
    return display != nullptr && XRRQueryExtension(display, &version.first, &version.second) != 0 &&
           XRRQueryVersion(display, &version.first, &version.second) != 0 && version >= std::pair(1, minor);
}

/// The one that holds the point, or else the first, which is the primary one.
std::optional<Monitor> monitorOn(Display* display, int x, int y) {
    if (!hasRandr(display, 5))
        return std::nullopt;
    int count = 0;
    const auto monitors =
        owned(XRRGetMonitors(display, XDefaultRootWindow(display), False, &count), XRRFreeMonitors);
    std::optional<Monitor> first;
    for (int i = 0; i < count; ++i) {
        const XRRMonitorInfo& info = monitors.get()[i];
        const Monitor each{info.x, info.y, info.width, info.height};
        if (each.holds(x, y))
            return each;
        if (!first && each.width > 0 && each.height > 0)
            first = each;
    }
    return first;
}

/// Nothing for a virtual screen, whose modes have no timings.
std::optional<double> rateOf(const XRRScreenResources& screen, RRMode id) {
    for (int i = 0; i < screen.nmode; ++i) {
        const XRRModeInfo& mode = screen.modes[i];
        const double fields = (mode.modeFlags & RR_Interlace) != 0 ? 2 : 1;
        if (mode.id == id && mode.dotClock > 0 && mode.hTotal > 0 && mode.vTotal > 0)
            return fields * double(mode.dotClock) / mode.hTotal / mode.vTotal;
    }
    return std::nullopt;
}

} // namespace

void onDisplayError(void (*handler)(const char* reason)) {
    static void (*current)(const char*) = nullptr; // Xlib's callback has no place for it
    current = handler;
    XSetErrorHandler([](Display* display, XErrorEvent* error) {
        std::array<char, 256> reason{};
        XGetErrorText(display, error->error_code, reason.data(), int(reason.size()));
        if (current != nullptr)
            current(reason.data());
        return 0;
    });
}

std::shared_ptr<void> holdDesktop() {
    onDisplayError(nullptr); // asking about a window that is gone is an error
    auto display = owned(connectWithRetries(), XCloseDisplay);
    if (display)
        forgetDeadWindowManager(display.get());
    return display;
}

std::optional<double> refreshRateAt(int x, int y) {
    const auto display = owned(XOpenDisplay(nullptr), XCloseDisplay);
    if (!hasRandr(display.get(), 3))
        return std::nullopt;
    const auto screen = owned(XRRGetScreenResourcesCurrent(display.get(), XDefaultRootWindow(display.get())),
                              XRRFreeScreenResources);
    std::optional<double> slowest;
    for (int i = 0; screen && i < screen->ncrtc; ++i) {
        const auto monitor =
            owned(XRRGetCrtcInfo(display.get(), screen.get(), screen->crtcs[i]), XRRFreeCrtcInfo);
        if (!monitor ||
            !Monitor{monitor->x, monitor->y, int(monitor->width), int(monitor->height)}.holds(x, y))
            continue;
        if (const std::optional<double> rate = rateOf(*screen, monitor->mode))
            slowest = std::min(*rate, slowest.value_or(*rate));
    }
    return slowest;
}

std::optional<Monitor> monitorAt(int x, int y) {
    return monitorOn(owned(XOpenDisplay(nullptr), XCloseDisplay).get(), x, y);
}

std::optional<Monitor> monitorWithPointer() {
    const auto display = owned(XOpenDisplay(nullptr), XCloseDisplay);
    Window window = 0;
    int x = 0;
    int y = 0;
    int inWindow = 0;
    unsigned buttons = 0;
    if (display)
        XQueryPointer(display.get(), XDefaultRootWindow(display.get()), &window, &window, &x, &y, &inWindow,
                      &inWindow, &buttons);
    return monitorOn(display.get(), x, y);
}

bool hasWindowManager() {
    const auto display = owned(XOpenDisplay(nullptr), XCloseDisplay);
    return display && windowNamedBy(display.get(), XDefaultRootWindow(display.get()),
                                    XInternAtom(display.get(), "_NET_SUPPORTING_WM_CHECK", False));
}

/// A connection of its own, since freeglut would swallow the requests on its one.
struct Clipboard::Platform {
    std::unique_ptr<Display, int (*)(Display*)> display{nullptr, XCloseDisplay};
    Window owner = 0;
    std::string text;

    Atom atom(const char* name) const { return XInternAtom(display.get(), name, False); }

    void answer(const XSelectionRequestEvent& request) const {
        const std::array<Atom, 3> offered{atom("TARGETS"), atom("UTF8_STRING"), XA_STRING};
        Atom property = request.property;
        const auto put = [&](Atom type, int bits, const void* data, std::size_t count) {
            XChangeProperty(display.get(), request.requestor, property, type, bits, PropModeReplace,
                            static_cast<const unsigned char*>(data), int(count));
        };
        if (request.target == offered[0])
            put(XA_ATOM, 32, offered.data(), offered.size());
        else if (request.target == offered[1] || request.target == offered[2])
            put(request.target, 8, text.data(), text.size());
        else
            property = None;
        XEvent reply{};
        reply.xselection = {
            SelectionNotify, 0,        True,        display.get(), request.requestor, request.selection,
            request.target,  property, request.time};
        XSendEvent(display.get(), request.requestor, False, 0, &reply);
    }
};

Clipboard::Clipboard() : platform_(std::make_unique<Platform>()) {}
Clipboard::~Clipboard() = default;

bool Clipboard::copy(const std::string& text) {
    Platform& x = *platform_;
    if (!x.display) {
        x.display.reset(XOpenDisplay(nullptr));
        if (!x.display)
            return false;
        x.owner =
            XCreateSimpleWindow(x.display.get(), XDefaultRootWindow(x.display.get()), 0, 0, 1, 1, 0, 0, 0);
    }
    x.text = text;
    XSetSelectionOwner(x.display.get(), x.atom("CLIPBOARD"), x.owner, CurrentTime);
    return XGetSelectionOwner(x.display.get(), x.atom("CLIPBOARD")) == x.owner;
}

void Clipboard::serve() {
    while (platform_->display && XPending(platform_->display.get()) > 0) {
        XEvent event{};
        XNextEvent(platform_->display.get(), &event);
        if (event.type == SelectionRequest)
            platform_->answer(event.xselectionrequest);
    }
}

} // namespace spotlab
