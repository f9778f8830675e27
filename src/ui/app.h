#pragma once

#include "base/desktop.h"
#include "ui/gui.h"
#include "ui/magnifier.h"
#include "ui/pointer.h"

namespace spotlab::ui {

struct AppOptions {
    std::optional<View> view;
    std::optional<long> step;
    double seconds = 0;
    bool paused = false;
    bool bare = false; ///< --no-ui: nothing but what `render` would write
    bool presenting = false;
    RendererChoice renderer = RendererChoice::automatic;
    std::optional<Submission> lab;
    Marking labMarking;
};

/// The program in its window, but for the window itself: it needs only a current OpenGL context, which
/// must outlive it.
class App {
public:
    /// Throws DriverError if the driver cannot do what `options` insist on.
    App(const AppOptions& options, const Loader& loader, glm::ivec2 size);

    void handle(const Event& event);
    void resize(glm::ivec2 size);

    /// Applies the events and the passing of time. Returns whether the window must be painted again.
    /// Throws only if the first scene cannot be shown; after that, trouble is reported in the window.
    bool update(double now);

    void paint();

    /// Whether update() is wanted at the display's rate. Otherwise a few times a second is enough.
    [[nodiscard]] bool lively() const { return lively_; }

    [[nodiscard]] const State& state() const { return state_; }
    [[nodiscard]] const Frame& frame() const { return frame_; }

private:
    bool start();
    bool advance(double now);
    bool takeEvents();
    void takeKey(const Event& event);
    void arrangeFrame(bool withOverlays);
    bool measureFigures(bool changed);
    void pass(double time, bool openingMenu = false);
    void paintPictures();
    void takeScreenshot();

    AppOptions options_;
    gl::Driver driver_;
    Renderer renderer_;
    Canvas canvas_{driver_, renderer_};
    Gui gui_;
    Clipboard clipboard_;
    Pointer pointer_;
    State state_;
    Frame frame_;
    std::optional<Magnifier> magnifier_;
    std::vector<Event> events_;

    bool started_ = false; ///< the first scene has loaded
    bool stale_ = true;
    bool moving_ = false;
    bool lively_ = true;
    int framesPainted_ = 0;
    std::size_t fingerprint_ = 0;
    std::optional<double> figuresDue_;
};

} // namespace spotlab::ui
