#pragma once

#include "controls/event.h"

#include <functional>
#include <map>
#include <string_view>

// GLUT reports neither a key's position nor whether it repeats, and on X11 drops every letter that is not
// Latin. So the keys come from the window system itself: see the keyboard_ file of each.
namespace spotlab::ui {

/// What a US keyboard has at each scan code.
constexpr std::string_view usLayout = "  1234567890-=  QWERTYUIOP[]  ASDFGHJKL     ZXCVBNM";

struct KeyStroke {
    bool down = true;
    bool repeat = false;
    unsigned scanCode = 0;   ///< the key's position, as a PC keyboard numbers it
    std::string name;        ///< of a key that types nothing, as Event::key
    unsigned character = 0;  ///< what it types, or would type without Ctrl
    bool latinLayout = true; ///< the layout has the letters A to Z
    bool ctrl = false;
    bool alt = false; ///< or AltGr
    bool shift = false;
};

/// Sends every key of GLUT's current window to `handler`, in order with GLUT's other callbacks. After
/// `lostFocus`, the release of a held key goes to another window.
void watchKeyboard(std::function<void(const KeyStroke&)> handler, void (*lostFocus)());

/// Names keys as the manual does, under any layout.
class Keyboard {
public:
    /// The event's key is empty if spotlab has no name for it.
    Event translate(const KeyStroke& stroke);

private:
    std::map<unsigned, std::string> pressedAs_; ///< by scan code, since Shift may change before the release
};

} // namespace spotlab::ui
