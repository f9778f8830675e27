#include "ui/input/keyboard.h"

#include <array>
#include <bitset>
#include <deque>

#include <GL/freeglut.h>
#include <GL/glx.h>
#include <X11/XKBlib.h>
#include <X11/Xlibint.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>

// Xlib lets a program see each event before anyone else. A key's event is kept here, and freeglut gets the
// space bar in its place. When freeglut reports that, it is the real key's turn.
namespace spotlab::ui {
namespace {

constexpr unsigned firstKeycode = 8; // X numbers keys as a PC does, from here
constexpr unsigned focusKeycode = 0; // losing the focus waits in line as the release of this key

struct Hook {
    std::function<void(const KeyStroke&)> handler;
    void (*lostFocus)() = nullptr;
    Bool (*decode)(Display*, XEvent*, xEvent*) = nullptr; ///< Xlib's own
    KeyCode spaceBar = 0;
    std::bitset<256> held;
    std::deque<std::pair<XKeyEvent, bool>> waiting; ///< each with whether it is a repeat
} hook;                                             // Xlib's callback has no place for it

/// It may not call Xlib, which is locked.
Bool intercept(Display* display, XEvent* event, xEvent* wire) {
    if (hook.decode(display, event, wire) == False)
        return False;
    if (event->type == KeymapNotify) { // on getting the focus: some keys were released elsewhere
        for (std::size_t code = firstKeycode; code < hook.held.size(); ++code)
            hook.held[code] =
                hook.held[code] && ((event->xkeymap.key_vector[code / 8] >> (code % 8)) & 1) != 0;
        return False;
    }
    XKeyEvent& key = event->xkey;
    if (const XAnyEvent any = event->xany; any.type == FocusOut) {
        key = {};
        event->xany = any;
        key.type = KeyRelease;
        key.keycode = focusKeycode;
    }
    hook.waiting.emplace_back(key, key.type == KeyPress && hook.held[key.keycode]);
    hook.held[key.keycode] = key.type == KeyPress;
    key.keycode = hook.spaceBar;
    key.state = 0;
    return True;
}

const char* nameOf(KeySym symbol) {
    static const std::map<KeySym, const char*> names{{XK_BackSpace, "Backspace"},
                                                     {XK_Tab, "Tab"},
                                                     {XK_ISO_Left_Tab, "Tab"},
                                                     {XK_Return, "Enter"},
                                                     {XK_KP_Enter, "Enter"},
                                                     {XK_Escape, "Esc"},
                                                     {XK_Delete, "Delete"},
                                                     {XK_KP_Delete, "Delete"},
                                                     {XK_F1, "F1"},
                                                     {XK_F5, "F5"},
                                                     {XK_F11, "F11"},
                                                     {XK_F12, "F12"},
                                                     {XK_Left, "Left"},
                                                     {XK_KP_Left, "Left"},
                                                     {XK_Right, "Right"},
                                                     {XK_KP_Right, "Right"},
                                                     {XK_Up, "Up"},
                                                     {XK_KP_Up, "Up"},
                                                     {XK_Down, "Down"},
                                                     {XK_KP_Down, "Down"},
                                                     {XK_Prior, "PageUp"},
                                                     {XK_KP_Prior, "PageUp"},
                                                     {XK_Next, "PageDown"},
                                                     {XK_KP_Next, "PageDown"},
                                                     {XK_Home, "Home"},
                                                     {XK_KP_Home, "Home"},
                                                     {XK_End, "End"},
                                                     {XK_KP_End, "End"}};
    const auto found = names.find(symbol);
    return found == names.end() ? "" : found->second;
}

/// The symbol of a key, and the character that it types or else 0.
std::pair<KeySym, unsigned> lookUp(XKeyEvent key) {
    constexpr KeySym firstUnicode = 0x1000000;
    key.state &= ~unsigned(ControlMask);
    KeySym symbol = NoSymbol;
    std::array<char, 16> text{};
    const int length = XLookupString(&key, text.data(), int(text.size()), &symbol, nullptr);
    if (symbol < 0x100 || (symbol & 0xFF000000) == firstUnicode)
        return {symbol, unsigned(symbol & 0xFFFFFF)};
    return {symbol, IsKeypadKey(symbol) && length == 1 ? unsigned(text[0]) : 0};
}

void deliver(unsigned char /*space*/, int /*x*/, int /*y*/) {
    if (hook.waiting.empty())
        return;
    auto [key, repeat] = hook.waiting.front();
    hook.waiting.pop_front();
    if (key.keycode == focusKeycode) {
        hook.lostFocus();
        return;
    }

    const auto [symbol, character] = lookUp(key);
    if (IsModifierKey(symbol))
        return;
    KeyStroke stroke{key.type == KeyPress, repeat, key.keycode - firstKeycode, nameOf(symbol), character};
    stroke.ctrl = (key.state & ControlMask) != 0;
    stroke.alt = (key.state & (Mod1Mask | Mod5Mask)) != 0;
    stroke.shift = (key.state & ShiftMask) != 0;

    // Every Latin layout has a letter where a US keyboard has A.
    key.keycode = firstKeycode + 30;
    key.state &= ~0xFFU; // the modifiers, but not the number of the layout
    const unsigned letter = lookUp(key).second;
    stroke.latinLayout = letter >= 'a' && letter <= 'z';
    hook.handler(stroke);
}

} // namespace

void watchKeyboard(std::function<void(const KeyStroke&)> handler, void (*lostFocus)()) {
    Display* display = glXGetCurrentDisplay();
    hook.handler = std::move(handler);
    hook.lostFocus = lostFocus;
    hook.spaceBar = XKeysymToKeycode(display, XK_space);
    XkbSetDetectableAutoRepeat(display, True, nullptr); // or each repeat comes with a release
    for (const int type : {KeyPress, KeyRelease, KeymapNotify, FocusOut})
        hook.decode = XESetWireToEvent(display, type, intercept);
    glutKeyboardFunc(deliver);
    glutKeyboardUpFunc(deliver);

    XWindowAttributes attributes{};
    const Window window = glXGetCurrentDrawable();
    XGetWindowAttributes(display, window, &attributes);
    XSelectInput(display, window, attributes.your_event_mask | KeymapStateMask | FocusChangeMask);
}

} // namespace spotlab::ui
