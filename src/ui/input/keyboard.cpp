#include "ui/input/keyboard.h"

namespace spotlab::ui {
namespace {

bool isLetter(unsigned character) {
    return character >= 'A' && character <= 'Z';
}

/// What the key types, if a shortcut can be that; and otherwise what a US keyboard has in its place.
std::string nameOf(const KeyStroke& stroke) {
    if (!stroke.name.empty())
        return stroke.name;
    const unsigned typed =
        stroke.character - (stroke.character >= 'a' && stroke.character <= 'z' ? 'a' - 'A' : 0);
    if (typed == ' ')
        return "Space";
    if (typed == '+' || (typed > ' ' && typed < 128 && usLayout.find(char(typed)) != std::string_view::npos))
        return {char(typed)};

    // A Latin layout has its own key for each letter, so its commas and accents are not letters too.
    const char place = stroke.scanCode < usLayout.size() && !stroke.alt ? usLayout[stroke.scanCode] : ' ';
    return place == ' ' || (isLetter(unsigned(place)) && stroke.latinLayout) ? "" : std::string{place};
}

} // namespace

Event Keyboard::translate(const KeyStroke& stroke) {
    Event event;
    event.kind = stroke.down ? Event::Kind::keyDown : Event::Kind::keyUp;
    event.repeat = stroke.repeat;
    event.ctrl = stroke.ctrl && !stroke.alt; // Windows sends AltGr as Ctrl+Alt
    event.shift = stroke.shift;
    event.character =
        stroke.character >= ' ' && stroke.character != 127 && !event.ctrl ? stroke.character : 0;
    if (stroke.down && !stroke.repeat)
        pressedAs_[stroke.scanCode] = nameOf(stroke);
    event.key = pressedAs_[stroke.scanCode];
    return event;
}

} // namespace spotlab::ui
