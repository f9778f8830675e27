#include "ui/input/keyboard.h"

#import <Cocoa/Cocoa.h>

// The keys are taken before Apple's GLUT sees them, whose own menu would keep Cmd+S, Cmd+C and Cmd+Q.
namespace spotlab::ui {
namespace {

/// A PC's number for the position of the key that a Mac numbers `code`.
unsigned scanCodeOf(unsigned code) {
    // What a US keyboard has at each of a Mac's numbers.
    constexpr std::string_view mac = "ASDFHGZXCV BQWERYT123465=97-80]OU[IP LJ K    NM";
    constexpr unsigned beyondPc = 256;
    return code < mac.size() && mac[code] != ' ' ? unsigned(usLayout.find(mac[code])) : beyondPc + code;
}

const char* nameOf(unsigned character) {
    static const std::map<unsigned, const char*> names{{NSDeleteCharacter, "Backspace"},
                                                       {NSTabCharacter, "Tab"},
                                                       {NSBackTabCharacter, "Tab"},
                                                       {NSCarriageReturnCharacter, "Enter"},
                                                       {NSEnterCharacter, "Enter"},
                                                       {27, "Esc"},
                                                       {NSDeleteFunctionKey, "Delete"},
                                                       {NSF1FunctionKey, "F1"},
                                                       {NSF5FunctionKey, "F5"},
                                                       {NSF11FunctionKey, "F11"},
                                                       {NSF12FunctionKey, "F12"},
                                                       {NSLeftArrowFunctionKey, "Left"},
                                                       {NSRightArrowFunctionKey, "Right"},
                                                       {NSUpArrowFunctionKey, "Up"},
                                                       {NSDownArrowFunctionKey, "Down"},
                                                       {NSPageUpFunctionKey, "PageUp"},
                                                       {NSPageDownFunctionKey, "PageDown"},
                                                       {NSHomeFunctionKey, "Home"},
                                                       {NSEndFunctionKey, "End"}};
    const auto found = names.find(character);
    return found == names.end() ? "" : found->second;
}

KeyStroke strokeOf(NSEvent* event) {
    const NSUInteger flags = [event modifierFlags];
    KeyStroke stroke;
    stroke.down = [event type] == NSEventTypeKeyDown;
    stroke.repeat = stroke.down && [event isARepeat];
    stroke.scanCode = scanCodeOf([event keyCode]);
    stroke.ctrl = (flags & (NSEventModifierFlagCommand | NSEventModifierFlagControl)) != 0;
    stroke.alt = (flags & NSEventModifierFlagOption) != 0;
    stroke.shift = (flags & NSEventModifierFlagShift) != 0;

    NSString* typed = stroke.ctrl ? [event charactersIgnoringModifiers] : [event characters];
    const unsigned character = [typed length] > 0 ? [typed characterAtIndex:0] : 0U;
    const bool isFunctionKey = character >= 0xF700 && character <= 0xF8FF;
    stroke.name = nameOf(character);
    stroke.character = isFunctionKey ? 0 : character;
    stroke.latinLayout = character < 0x370; // where Greek, and then the other scripts, begin
    return stroke;
}

/// Cmd+H and Cmd+M hide and minimise every program. With Cmd, every layout types Latin letters.
bool belongsToSystem(NSEvent* event) {
    NSString* typed = [event characters];
    return ([event modifierFlags] & NSEventModifierFlagCommand) != 0 &&
           ([typed isEqualToString:@"h"] || [typed isEqualToString:@"m"]);
}

} // namespace

void watchKeyboard(std::function<void(const KeyStroke&)> handler, void (*lostFocus)()) {
    [[NSNotificationCenter defaultCenter] addObserverForName:NSWindowDidResignKeyNotification
                                                      object:nil
                                                       queue:nil
                                                  usingBlock:^(NSNotification*) {
                                                    lostFocus();
                                                  }];
    [NSEvent addLocalMonitorForEventsMatchingMask:NSEventMaskKeyDown | NSEventMaskKeyUp
                                          handler:^NSEvent*(NSEvent* event) {
                                            if (belongsToSystem(event))
                                                return event;
                                            handler(strokeOf(event));
                                            return nil;
                                          }];
}

} // namespace spotlab::ui
