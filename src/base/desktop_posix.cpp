#include "base/desktop.h"

#include <array>

#include <X11/Xatom.h>
#include <X11/Xlib.h>

namespace spotlab {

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
