#pragma once

#include "base/os/desktop.h"
#include "controls/pointer.h"
#include "ui/hud/magnifier.h"
#include "ui/kit/gui.h"
#include "ui/state/lab.h"

namespace spotlab::ui {

struct AppOptions {
    std::optional<View> view;
    std::optional<long> step;
    std::optional<double> seconds;
    bool paused = false;
    bool bare = false; ///< --no-ui: nothing but what `render` would write
    bool presenting = false;
    RendererChoice renderer = RendererChoice::automatic;
    std::string recentsFile; ///< where the opened files are remembered; empty for nowhere
    std::optional<Submission> lab;
    GradingOptions labGrading;
};

/// The program in its window, but for the window itself: it needs only a current OpenGL context, which
/// must outlive it.
class App {
public:
    /// Throws DriverError if the driver cannot do what `options` insist on.
    App(const AppOptions& options, const Loader& loader, glm::ivec2 size);

    void handle(const Event& event);
    void resize(glm::ivec2 size);

    /// Starts to open a file. Returns false, and does nothing, while another is loading.
    bool open(const std::string& path);

    /// Applies the events and the passing of time. Returns whether the window must be painted again.
    /// Throws only if the first scene cannot be shown; after that, trouble is reported in the window.
    bool update(double now);

    void paint();

    /// Whether update() is wanted at the display's rate. Otherwise a few times a second is enough.
    [[nodiscard]] bool needsFrames() const { return needsFrames_; }

    [[nodiscard]] const State& state() const { return state_; }
    [[nodiscard]] const Screen& screen() const { return screen_; }

private:
    bool start();
    bool advance(double now);
    bool takeEvents();
    void takeKey(const Event& event);
    void arrangeScreen(bool withOverlays);
    bool measureMetrics(bool changed);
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
    Screen screen_;
    std::optional<Magnifier> magnifier_;
    std::vector<Event> events_;

    bool started_ = false; ///< the first scene has loaded
    bool stale_ = true;
    bool moving_ = false;
    bool needsFrames_ = true;
    int framesPainted_ = 0;
    std::size_t fingerprint_ = 0;
    std::optional<double> metricsDue_;
};

/// Opens the window and runs until it is closed. Throws what App throws.
void runWindow(const AppOptions& options, const Loader& loader, std::optional<glm::ivec2> size);

} // namespace spotlab::ui
