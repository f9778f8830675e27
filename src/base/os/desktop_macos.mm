#include "base/os/desktop.h"

#import <Cocoa/Cocoa.h>
#import <CoreGraphics/CGSession.h>

namespace spotlab {
namespace {

/// macOS counts points from the bottom left of the first monitor; this counts the monitor's own pixels from
/// the top.
Monitor areaOf(NSScreen* screen) {
    const NSRect frame = [screen frame];
    const double top = NSMaxY([[[NSScreen screens] firstObject] frame]) - NSMaxY(frame);
    const double scale = [screen backingScaleFactor];
    return {int(NSMinX(frame) * scale), int(top * scale), int(NSWidth(frame) * scale),
            int(NSHeight(frame) * scale)};
}

/// Counted in pixels, monitors of different densities overlap. So the one with the window is asked first.
NSScreen* screenAt(int x, int y) {
    if (NSScreen* own = [NSScreen mainScreen]; own != nil && areaOf(own).holds(x, y))
        return own;
    for (NSScreen* screen in [NSScreen screens]) {
        if (areaOf(screen).holds(x, y))
            return screen;
    }
    return nil;
}

} // namespace

// macOS reports errors by return value, and keeps a copy of the clipboard itself.
void onDisplayError(void (*)(const char*)) {}
struct Clipboard::Platform {};
Clipboard::Clipboard() = default;
Clipboard::~Clipboard() = default;
void Clipboard::serve() {}

// It must not make the application object: GLUT starts only if it can make its own.
std::shared_ptr<void> holdDesktop() {
    const CFDictionaryRef session = CGSessionCopyCurrentDictionary(); // there is none over SSH
    if (session == nullptr)
        return nullptr;
    return {const_cast<__CFDictionary*>(session), [](void* held) { CFRelease(held); }};
}

std::optional<double> refreshRateAt(int x, int y) {
    NSNumber* display = [[screenAt(x, y) deviceDescription] objectForKey:@"NSScreenNumber"];
    if (display == nil)
        return std::nullopt;
    const CGDisplayModeRef mode = CGDisplayCopyDisplayMode([display unsignedIntValue]);
    const double rate =
        mode == nullptr ? 0 : CGDisplayModeGetRefreshRate(mode); // 0 for some built-in screens
    CGDisplayModeRelease(mode);
    return rate > 0 ? std::optional(rate) : std::nullopt;
}

std::optional<Monitor> monitorAt(int x, int y) {
    NSScreen* screen = screenAt(x, y);
    return screen == nil ? std::nullopt : std::optional(areaOf(screen));
}

std::optional<Monitor> monitorWithPointer() {
    for (NSScreen* screen in [NSScreen screens]) {
        if (NSMouseInRect([NSEvent mouseLocation], [screen frame], NO))
            return areaOf(screen);
    }
    return std::nullopt;
}

bool hasWindowManager() {
    return true;
}

bool Clipboard::copy(const std::string& text) {
    NSString* string = [NSString stringWithUTF8String:text.c_str()];
    NSPasteboard* board = [NSPasteboard generalPasteboard];
    [board clearContents];
    return string != nil && [board setString:string forType:NSPasteboardTypeString];
}

} // namespace spotlab
