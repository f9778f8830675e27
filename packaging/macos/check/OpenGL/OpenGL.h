// Stands in for Apple's header on Linux: the names of CGL that spotlab uses. Before adding one, look up its
// type in Apple's documentation: nothing here can check that.
#pragma once

extern "C" {
typedef struct _CGLContextObject* CGLContextObj;
typedef struct _CGLPixelFormatObject* CGLPixelFormatObj;
enum CGLError { kCGLNoError = 0 };
enum CGLPixelFormatAttribute { kCGLPFAAllowOfflineRenderers = 96, kCGLPFAOpenGLProfile = 99 };
enum CGLOpenGLProfile { kCGLOGLPVersion_Legacy = 0x1000, kCGLOGLPVersion_3_2_Core = 0x3200 };

CGLError CGLChoosePixelFormat(const CGLPixelFormatAttribute* needs, CGLPixelFormatObj* format, int* screens);
CGLError CGLDestroyPixelFormat(CGLPixelFormatObj format);
CGLError CGLCreateContext(CGLPixelFormatObj format, CGLContextObj shared, CGLContextObj* context);
CGLError CGLDestroyContext(CGLContextObj context);
CGLError CGLSetCurrentContext(CGLContextObj context);
}
