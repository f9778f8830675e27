// Stands in for Apple's header on Linux. It is GNUstep's, with the names that spotlab uses and GNUstep lacks.
// Before adding one, look up its type in Apple's documentation: nothing here can check that.
#pragma once

#define OS_OBJECT_USE_OBJC 0 // or dispatch.h would declare NSObject a second time
#include <dispatch/dispatch.h>

#include_next <Cocoa/Cocoa.h>

extern "C" {
typedef struct CGDisplayMode* CGDisplayModeRef;
typedef NSPoint CGPoint;
void CFRelease(const void* object);
CGPoint CGPointMake(CGFloat x, CGFloat y);
CGDisplayModeRef CGDisplayCopyDisplayMode(uint32_t display);
double CGDisplayModeGetRefreshRate(CGDisplayModeRef mode);
void CGDisplayModeRelease(CGDisplayModeRef mode);
int32_t CGWarpMouseCursorPosition(CGPoint position);
int32_t CGAssociateMouseAndMouseCursorPosition(int connected);
extern NSString* const NSWindowDidChangeBackingPropertiesNotification;
}

#define NSEventTypeApplicationDefined NSApplicationDefined
#define NSEventTypeKeyDown NSKeyDown
#define NSEventMaskKeyDown NSKeyDownMask
#define NSEventMaskKeyUp NSKeyUpMask
#define NSEventMaskScrollWheel NSScrollWheelMask
#define NSEventModifierFlagCommand NSCommandKeyMask
#define NSEventModifierFlagControl NSControlKeyMask
#define NSEventModifierFlagOption NSAlternateKeyMask
#define NSEventModifierFlagShift NSShiftKeyMask

@interface NSEvent (Apple)
+ (id)addLocalMonitorForEventsMatchingMask:(unsigned long long)mask handler:(NSEvent* (^)(NSEvent*))handler;
- (CGFloat)scrollingDeltaY;
- (BOOL)hasPreciseScrollingDeltas;
@end

@interface NSPasteboard (Apple)
- (NSInteger)clearContents;
@end

@interface NSView (Apple)
- (NSSize)convertSizeToBacking:(NSSize)size;
- (void)setWantsBestResolutionOpenGLSurface:(BOOL)wanted;
@end

@interface NSWindow (Apple)
- (void)setStyleMask:(NSUInteger)mask;
- (void)toggleFullScreen:(id)sender;
@end
