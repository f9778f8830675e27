#include "gl/context/glut.h"

#include <cmath>
#include <filesystem>

#import <Cocoa/Cocoa.h>

namespace spotlab {
namespace {

// GLUT's callbacks have no place for these.
NSWindow* window = nil;
bool leaving = false;
struct Callbacks {
    void (*reshape)(int, int) = nullptr;
    void (*mouse)(int, int, int, int) = nullptr;
    void (*motion)(int, int) = nullptr;
    void (*passiveMotion)(int, int) = nullptr;
    void (*close)() = nullptr;
} callbacks;

double scale() {
    return [window backingScaleFactor];
}

glm::ivec2 sizeInPixels() {
    NSView* view = [window contentView];
    const NSSize size = [view convertSizeToBacking:[view bounds].size];
    return glm::round(glm::abs(glm::dvec2(size.width, size.height)));
}

/// From the top left.
glm::ivec2 pointerOf(NSEvent* event) {
    const NSPoint point = [event locationInWindow];
    return glm::floor(glm::dvec2(point.x, NSHeight([[window contentView] frame]) - point.y) * scale());
}

void reshape() {
    callbacks.reshape(sizeInPixels().x, sizeInPixels().y);
    glutPostRedisplay();
}

void turnWheel(NSEvent* event) {
    constexpr double pointsInNotch = 20; // of a trackpad
    static double notches = 0;
    const double turn = [event scrollingDeltaY];
    notches += [event hasPreciseScrollingDeltas] ? turn / pointsInNotch : glm::sign(turn);
    const glm::ivec2 at = pointerOf(event);
    for (; std::abs(notches) >= 1; notches -= glm::sign(notches))
        callbacks.mouse(notches > 0 ? 3 : 4, GLUT_DOWN, at.x, at.y);
}

void observe(NSString* change, void (^action)(NSNotification*)) {
    [[NSNotificationCenter defaultCenter] addObserverForName:change
                                                      object:window
                                                       queue:nil
                                                  usingBlock:action];
}

/// The window may be drawing itself, so this waits until it has finished.
void setFullScreen(bool wanted) {
    dispatch_async(dispatch_get_main_queue(), ^{
      if (wanted != (([window styleMask] & NSWindowStyleMaskFullScreen) != 0))
          [window toggleFullScreen:nil];
    });
}

/// Apple's loop returns only when an event comes, and a timer is not one.
void wake() {
    [NSApp postEvent:[NSEvent otherEventWithType:NSEventTypeApplicationDefined
                                        location:NSZeroPoint
                                   modifierFlags:0
                                       timestamp:0
                                    windowNumber:0
                                         context:nil
                                         subtype:0
                                           data1:0
                                           data2:0]
             atStart:YES];
}

} // namespace

void glutInit(int* argc, char** argv) {
    std::error_code ignored;
    const std::filesystem::path folder = std::filesystem::current_path(ignored);
    ::glutInit(argc, argv); // in a bundle it moves to Resources
    std::filesystem::current_path(folder, ignored);
}

int glutCreateWindow(const char* title) {
    const int made = ::glutCreateWindow(title);
    for (NSWindow* candidate in [NSApp windows]) {
        if ([candidate isKindOfClass:NSClassFromString(@"GLUTWindow")])
            window = candidate;
    }
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdeprecated-declarations" // like all of OpenGL here
    [[window contentView] setWantsBestResolutionOpenGLSurface:YES];
#pragma clang diagnostic pop
    [window setStyleMask:[window styleMask] | NSWindowStyleMaskClosable];
    // After a change of style the view may no longer get keys or the pointer's moves.
    [window makeFirstResponder:[window contentView]];
    [window setCollectionBehavior:NSWindowCollectionBehaviorFullScreenPrimary];

    // The size that was asked for is in pixels, and the place is the middle of the pointer's monitor.
    NSScreen* screen = [NSScreen mainScreen];
    for (NSScreen* candidate in [NSScreen screens]) {
        if (NSMouseInRect([NSEvent mouseLocation], [candidate frame], NO))
            screen = candidate;
    }
    const glm::dvec2 size =
        glm::dvec2(::glutGet(GLUT_INIT_WINDOW_WIDTH), ::glutGet(GLUT_INIT_WINDOW_HEIGHT)) /
        [screen backingScaleFactor];
    const NSRect room = [screen visibleFrame];
    const NSRect content = NSMakeRect(NSMidX(room) - size.x / 2, NSMidY(room) - size.y / 2, size.x, size.y);
    [window setFrame:[window frameRectForContentRect:content] display:NO];
    [[NSOpenGLContext currentContext] update]; // its surface was made with the old size and density
    return made;
}

int glutGet(GLenum what) {
    switch (what) {
    case GLUT_WINDOW_WIDTH: return sizeInPixels().x;
    case GLUT_WINDOW_HEIGHT: return sizeInPixels().y;
    case GLUT_WINDOW_X:
    case GLUT_WINDOW_Y: return int(::glutGet(what) * scale());
    default: return ::glutGet(what);
    }
}

void glutReshapeFunc(void (*callback)(int, int)) {
    callbacks.reshape = callback;
    ::glutReshapeFunc([](int, int) { reshape(); });
    // On a monitor of another density, the same points are other pixels.
    observe(NSWindowDidChangeBackingPropertiesNotification, ^(NSNotification*) {
      [[NSOpenGLContext currentContext] update];
      reshape();
    });
}

void glutMouseFunc(void (*callback)(int, int, int, int)) {
    callbacks.mouse = callback;
    ::glutMouseFunc([](int button, int state, int, int) {
        const glm::ivec2 at = pointerOf([NSApp currentEvent]);
        callbacks.mouse(button, state, at.x, at.y);
    });
    [NSEvent addLocalMonitorForEventsMatchingMask:NSEventMaskScrollWheel
                                          handler:^NSEvent*(NSEvent* event) {
                                            if ([event window] == window)
                                                turnWheel(event);
                                            return event;
                                          }];
}

void glutMotionFunc(void (*callback)(int, int)) {
    callbacks.motion = callback;
    ::glutMotionFunc([](int, int) {
        const glm::ivec2 at = pointerOf([NSApp currentEvent]);
        callbacks.motion(at.x, at.y);
    });
}

void glutPassiveMotionFunc(void (*callback)(int, int)) {
    callbacks.passiveMotion = callback;
    ::glutPassiveMotionFunc([](int, int) {
        const glm::ivec2 at = pointerOf([NSApp currentEvent]);
        callbacks.passiveMotion(at.x, at.y);
    });
}

void glutWarpPointer(int x, int y) {
    const NSRect content = [window contentRectForFrameRect:[window frame]];
    const double top = NSMaxY([[[NSScreen screens] firstObject] frame]) - NSMaxY(content);
    CGWarpMouseCursorPosition(CGPointMake(NSMinX(content) + x / scale(), top + y / scale()));
    CGAssociateMouseAndMouseCursorPosition(true); // or the pointer would rest for a quarter of a second
}

int glutGetModifiers() {
    const NSUInteger flags = [[NSApp currentEvent] modifierFlags];
    return ((flags & NSEventModifierFlagCommand) != 0 ? GLUT_ACTIVE_CTRL : 0) |
           ((flags & NSEventModifierFlagOption) != 0 ? GLUT_ACTIVE_ALT : 0) |
           ((flags & NSEventModifierFlagShift) != 0 ? GLUT_ACTIVE_SHIFT : 0);
}

void glutFullScreen() {
    setFullScreen(true);
}

void glutLeaveFullScreen() {
    setFullScreen(false);
}

void glutPostRedisplay() {
    ::glutPostRedisplay();
    wake();
}

void glutMainLoop() {
    while (!leaving)
        glutCheckLoop();
}

void glutLeaveMainLoop() {
    leaving = true;
    wake();
}

void glutPositionFunc(void (*callback)(int, int)) {
    observe(NSWindowDidMoveNotification, ^(NSNotification*) {
      callback(glutGet(GLUT_WINDOW_X), glutGet(GLUT_WINDOW_Y));
    });
}

void glutCloseFunc(void (*callback)()) {
    callbacks.close = callback;
    glutWMCloseFunc([] {
        callbacks.close();
        glutLeaveMainLoop();
    });
}

} // namespace spotlab
