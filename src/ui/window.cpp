#include "ui/app.h"

#include "base/os/desktop.h"
#include "base/stopwatch.h"
#include "gl/context/glut.h"
#include "ui/input/drops.h"
#include "ui/input/keyboard.h"
#include "ui/input/mouse_look.h"

#include <algorithm>

// All of GLUT's callbacks. The window sleeps between timers, and has no idle function.

namespace spotlab::ui {
namespace {

constexpr double maxFrameRate = 60; // a second
constexpr double minFrameRate = 20; // a monitor that claims less is mistaken
constexpr double restPeriod = 0.2;  // how soon a saved file is noticed

class Window {
public:
    Window(const AppOptions& options, const Loader& loader)
        : size_(glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT)),
          app_(std::in_place, options, loader, size_) {}

    void key(const KeyStroke& stroke) { send(keyboard_.translate(stroke)); }

    void drop(const std::string& path) { dropped_ = path; }

    void button(int button, int state, glm::ivec2 at) {
        // With no wheel callback, the wheel comes as buttons 3 and 4.
        const bool wheel = button == 3 || button == 4;
        if (wheel ? state != GLUT_DOWN : button != GLUT_LEFT_BUTTON && button != GLUT_RIGHT_BUTTON)
            return;
        move(at);
        Event event;
        event.kind = wheel                ? Event::Kind::wheel
                     : state == GLUT_DOWN ? Event::Kind::press
                                          : Event::Kind::release;
        event.at = at;
        event.button = button == GLUT_RIGHT_BUTTON ? Event::Button::right : Event::Button::left;
        event.notches = button == 3 ? 1 : -1;
        send(withModifiers(event));
    }

    void move(glm::ivec2 to) {
        Event event;
        event.kind = looking_ ? Event::Kind::look : Event::Kind::move;
        event.at = looking_ ? handMovement(pointer_, to, size_) : glm::vec2(to);
        pointer_ = to;
        if (looking_ && nearsEdge(to, size_))
            glutWarpPointer(size_.x / 2, size_.y / 2);
        send(event);
    }

    void leave() {
        Event event;
        event.kind = Event::Kind::leave;
        send(event);
    }

    void reshape(glm::ivec2 size) {
        size_ = size;
        if (app_)
            app_->resize(size);
        moved();
        tick();
    }

    void moved() { movedAt_ = clock_.seconds(); }

    void display() {
        if (!updated_)
            tick();
        if (!app_)
            return;
        app_->paint();
        glutSwapBuffers();
        // After the picture, so that the title never names a view that is not yet to be seen.
        if (const std::string title = titleOf(app_->state()); title != std::exchange(title_, title))
            glutSetWindowTitle(title.c_str());
    }

    void timer(int generation) {
        if (generation == generation_)
            tick();
    }

    /// Its OpenGL objects must go before the context does.
    void close() { app_.reset(); }

    [[nodiscard]] std::exception_ptr failure() const { return failure_; }

private:
    static Event withModifiers(Event event) {
        event.ctrl = (glutGetModifiers() & (GLUT_ACTIVE_CTRL | GLUT_ACTIVE_ALT)) == GLUT_ACTIVE_CTRL;
        event.shift = (glutGetModifiers() & GLUT_ACTIVE_SHIFT) != 0;
        return event;
    }

    static glm::ivec2 position() { return {glutGet(GLUT_WINDOW_X), glutGet(GLUT_WINDOW_Y)}; }

    /// A window manager fills the window's own monitor. With none, freeglut would fill all of them.
    void switchFullScreen() {
        const glm::ivec2 middle = position() + size_ / 2;
        const std::optional<Monitor> monitor =
            hasWindowManager() ? std::nullopt : monitorAt(middle.x, middle.y);
        if (!monitor && !windowed_) {
            fullScreen_ ? glutFullScreen() : glutLeaveFullScreen();
            return;
        }
        const Rect area =
            windowed_ ? *windowed_ : Rect{{monitor->x, monitor->y}, {monitor->width, monitor->height}};
        windowed_ = fullScreen_ ? std::optional(Rect{position(), size_}) : std::nullopt;
        glutPositionWindow(area.corner.x, area.corner.y);
        glutReshapeWindow(area.size.x, area.size.y);
    }

    void send(Event event) {
        if (!app_)
            return;
        event.time = clock_.seconds();
        app_->handle(event);
        if (lastTick_ + framePeriod_ < due_)
            wakeAt(lastTick_ + framePeriod_);
    }

    /// Not every driver waits for the monitor, and a projector may show only 24 or 30 pictures a second.
    /// Asking is slow over a network, so it waits until the window has come to rest.
    void keepPaceWithMonitor() {
        if (!movedAt_ || lastTick_ < *movedAt_ + restPeriod)
            return;
        movedAt_.reset();
        const glm::ivec2 middle = position() + size_ / 2;
        framePeriod_ = 1 / std::clamp(refreshRateAt(middle.x, middle.y).value_or(maxFrameRate), minFrameRate,
                                      maxFrameRate);
    }

    void tick() {
        if (!app_)
            return;
        lastTick_ = clock_.seconds();
        updated_ = true;
        try {
            if (dropped_ && app_->open(*dropped_))
                dropped_.reset();
            if (app_->update(lastTick_))
                glutPostRedisplay();
        } catch (...) { // it cannot pass through GLUT's C
            failure_ = std::current_exception();
        }
        const State& state = app_->state();
        if (failure_ || state.wantsToQuit) {
            close();
            glutLeaveMainLoop();
            return;
        }
        if (state.fullScreen != std::exchange(fullScreen_, state.fullScreen))
            switchFullScreen();
        if (state.mouseLook != std::exchange(looking_, state.mouseLook))
            glutSetCursor(looking_ ? GLUT_CURSOR_NONE : GLUT_CURSOR_INHERIT);
        keepPaceWithMonitor();
        wakeAt(lastTick_ + (app_->needsFrames() ? framePeriod_ : restPeriod));
    }

    void wakeAt(double time);

    glm::ivec2 size_;
    std::optional<App> app_;
    Stopwatch clock_;
    double framePeriod_ = 1 / maxFrameRate;
    std::optional<double> movedAt_; ///< or resized, if its monitor has not been asked since
    double lastTick_ = 0;
    double due_ = 0;
    int generation_ = 0; ///< GLUT cannot cancel a timer, so all but the latest are ignored
    bool updated_ = false;
    std::string title_;
    bool fullScreen_ = false;
    std::optional<Rect> windowed_;       ///< where it was, while it fills a monitor with no window manager
    std::optional<std::string> dropped_; ///< a file that waits to be opened
    Keyboard keyboard_;
    bool looking_ = false;
    glm::ivec2 pointer_{0};
    std::exception_ptr failure_;
};

Window* window = nullptr; // GLUT's callbacks have no other way to find it

void Window::wakeAt(double time) {
    due_ = time;
    generation_ = (generation_ + 1) % 1'000'000;
    glutTimerFunc(
        unsigned(std::ceil(std::max(0.0, 1000 * (time - clock_.seconds())))),
        [](int generation) { window->timer(generation); }, generation_);
}

} // namespace

void runWindow(const AppOptions& options, const Loader& loader, std::optional<glm::ivec2> size) {
    gl::openGlutWindow(size);
    Window own(options, loader);
    window = &own;
    glutDisplayFunc([] { window->display(); });
    glutReshapeFunc([](int width, int height) { window->reshape({width, height}); });
    glutPositionFunc([](int, int) { window->moved(); });
    watchKeyboard([](const KeyStroke& stroke) { window->key(stroke); },
                  [] {
                      if (window != nullptr) // a closing window loses the focus too
                          window->leave();
                  });
    watchDrops([](const std::string& path) { window->drop(path); });
    glutMouseFunc([](int button, int state, int x, int y) { window->button(button, state, {x, y}); });
    glutMotionFunc([](int x, int y) { window->move({x, y}); });
    glutPassiveMotionFunc([](int x, int y) { window->move({x, y}); });
    glutEntryFunc([](int state) {
        if (state == GLUT_LEFT)
            window->leave();
    });
    glutCloseFunc([] { window->close(); });
    glutMainLoop();
    window = nullptr;
    if (own.failure())
        std::rethrow_exception(own.failure());
}

} // namespace spotlab::ui
