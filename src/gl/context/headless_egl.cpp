#include "gl/context/headless.h"

#include "base/error.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>
#include <cstdlib>
#include <vector>

namespace spotlab::gl {
namespace {

/// Mesa's surfaceless platform, then each device (NVIDIA's way), then whatever display there is.
std::vector<EGLDisplay> candidateDisplays() {
    std::vector<EGLDisplay> displays;
    const auto platformDisplay =
        reinterpret_cast<PFNEGLGETPLATFORMDISPLAYEXTPROC>(eglGetProcAddress("eglGetPlatformDisplayEXT"));
    const auto queryDevices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    if (platformDisplay != nullptr) {
        displays.push_back(platformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr));
        std::array<EGLDeviceEXT, 8> devices{};
        EGLint count = 0;
        if (queryDevices != nullptr &&
            queryDevices(EGLint(devices.size()), devices.data(), &count) == EGL_TRUE) {
            for (std::size_t i = 0; i < std::size_t(count); ++i)
                displays.push_back(platformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
        }
    }
    displays.push_back(eglGetDisplay(EGL_DEFAULT_DISPLAY));
    return displays;
}

} // namespace

struct HeadlessContext::Platform {
    EGLDisplay display = EGL_NO_DISPLAY;
    EGLSurface surface = EGL_NO_SURFACE;
    EGLContext context = EGL_NO_CONTEXT;

    bool open(EGLDisplay candidate, glm::ivec2 size, Profile profile) {
        // clang-format off
        constexpr std::array<EGLint, 15> needs{
            EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
            EGL_RED_SIZE, 8, EGL_GREEN_SIZE, 8, EGL_BLUE_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8,
            EGL_NONE};
        // clang-format on
        std::array<EGLConfig, 256> configs{};
        EGLint count = 0;
        if (candidate == EGL_NO_DISPLAY || eglInitialize(candidate, nullptr, nullptr) == EGL_FALSE ||
            eglBindAPI(EGL_OPENGL_API) == EGL_FALSE ||
            eglChooseConfig(candidate, needs.data(), configs.data(), EGLint(configs.size()), &count) ==
                EGL_FALSE ||
            count == 0)
            return false;
        // EGL lists the deepest colour first; eight bits is what a window has.
        EGLConfig config = configs[0];
        for (auto i = std::size_t(count); i-- > 0;) {
            if (EGLint bits = 0;
                eglGetConfigAttrib(candidate, configs[i], EGL_RED_SIZE, &bits) == EGL_TRUE && bits == 8)
                config = configs[i];
        }
        const std::array<EGLint, 5> dimensions{EGL_WIDTH, size.x, EGL_HEIGHT, size.y, EGL_NONE};
        display = candidate;
        surface = eglCreatePbufferSurface(display, config, dimensions.data());
        // A driver answers 3.2 with the newest core profile that it has.
        constexpr std::array<EGLint, 7> core{EGL_CONTEXT_MAJOR_VERSION,
                                             3,
                                             EGL_CONTEXT_MINOR_VERSION,
                                             2,
                                             EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                             EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                             EGL_NONE};
        context = eglCreateContext(display, config, EGL_NO_CONTEXT,
                                   profile == Profile::core ? core.data() : nullptr);
        if (surface != EGL_NO_SURFACE && context != EGL_NO_CONTEXT &&
            eglMakeCurrent(display, surface, surface, context) == EGL_TRUE)
            return true;
        close();
        return false;
    }

    void close() const {
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
        eglDestroySurface(display, surface);
    }
};

HeadlessContext::HeadlessContext(glm::ivec2 surface, Profile profile)
    : platform_(std::make_unique<Platform>()) {
    setenv("EGL_LOG_LEVEL", "fatal", 0); // Mesa would report each candidate that does not work out
    for (EGLDisplay display : candidateDisplays()) {
        if (platform_->open(display, surface, profile))
            return;
    }
    throw DriverError("no OpenGL driver answers through EGL. Install one (on Debian and Ubuntu: apt install "
                      "libegl-mesa0 libgl1-mesa-dri)");
}

HeadlessContext::~HeadlessContext() {
    platform_->close();
}

} // namespace spotlab::gl
