#include "ui/app.h"

#include "controls/actions.h"
#include "controls/documents.h"
#include "controls/editing.h"
#include "gl/calls.h"
#include "gl/pixel_transfer.h"
#include "ui/hud/annotations.h"
#include "ui/hud/notices.h"
#include "ui/hud/strip.h"
#include "ui/opening.h"
#include "ui/panel/panel.h"
#include "ui/saving.h"

#include <algorithm>

namespace spotlab::ui {

App::App(const AppOptions& options, const Loader& loader, glm::ivec2 size)
    : options_(options), driver_(gl::detectCapabilities(), size),
      renderer_(options.renderer == RendererChoice::cpu ? nullptr : &driver_),
      gui_(driver_.capabilities().maxTextureSide) {
    state_.loader = loader;
    state_.recentsFile = options.recentsFile;
    state_.presenting = state_.fullScreen = options.presenting;
    state_.smoothEdges =
        !options.bare && driver_.capabilities().multisampling && !driver_.capabilities().software;
    if (options.lab && !driver_.capabilities().glsl) {
        const std::string advice = gl::environmentAdvice();
        throw DriverError("the shader lab needs a driver with GLSL 1.20, and this one has none. " +
                          (advice.empty()
                               ? "`spotlab info` says what it has; try a newer driver, or Mesa's llvmpipe"
                               : advice));
    }
    if (options.lab)
        state_.lab = std::make_shared<Lab>(*options.lab, options.labGrading);
    if (!options.labGrading.assignment.empty()) {
        state_.againstRightAnswer = true; // fixed function has another equation
        driver_.drawProgramsWith(
            [this](const Frame& frame, GLuint program) { state_.lab->draw(frame, program); });
    }
}

void App::handle(const Event& event) {
    const bool continues = !events_.empty() && events_.back().kind == event.kind;
    if (continues && event.kind == Event::Kind::move)
        events_.back() = event;
    else if (continues && event.kind == Event::Kind::look)
        events_.back().at += event.at;
    else
        events_.push_back(event);
}

bool App::open(const std::string& path) {
    if (state_.loader)
        return false;
    ui::open(state_, path);
    return true;
}

void App::resize(glm::ivec2 size) {
    driver_.setSurface(glm::max(size, 1));
    stale_ = true;
}

/// Shows the first scene as the command line asks, once it has loaded. Returns whether it has.
bool App::start() {
    if (!state_.loader->ready())
        return false;
    static_cast<void>(state_.loader->result()); // with no scene to fall back on, a failure ends the program
    pollDocument(state_);
    if (options_.step)
        showStep(state_, beatOfStep(state_.document, *options_.step).step);
    state_.display.view = options_.view.value_or(state_.display.view);
    state_.seconds = options_.seconds.value_or(state_.seconds);
    state_.paused = state_.paused || options_.paused;
    if (options_.renderer == RendererChoice::gl) {
        Renderer driverOnly(&driver_, true);
        const Frame frame = makeFrame(state_.scene, state_.assets, {driver_.surface()});
        for (const Shading shading : {Shading::vertex, Shading::pixel})
            driverOnly.prepare({frame, shading});
    }
    return started_ = true;
}

void App::arrangeScreen(bool withOverlays) {
    const glm::ivec2 size = driver_.surface();
    gui_.addGlyphs(usersText(state_));
    gui_.fit(size, state_.presenting);
    Layout layout =
        options_.bare ? Layout{{{0, 0}, size}, {}, {}, {}, {}} : layOut(state_, screen_.cards, size);
    layout.unit = unit();
    if (state_.lab)
        state_.lab->matchViewer(state_.scene.lighting);
    try {
        arrange(screen_, state_, layout, withOverlays);
    } catch (const std::bad_alloc&) {
        state_.scene = state_.sceneBeforeEdit;
        showError(state_, "Not changed: there is not enough memory for that");
        arrange(screen_, state_, layout, false);
    }
    if (state_.lab)
        screen_.composition.sides = state_.lab->sides(state_.againstRightAnswer);
}

void App::takeKey(const Event& event) {
    if (event.kind == Event::Kind::keyUp) {
        state_.heldKeys.erase(event.key);
    } else if (event.repeat && (event.key == "Esc" || event.key == "Enter")) {
        return; // they would close whatever comes up next
    } else if (event.key == "Esc" && (state_.saveAs || state_.browser || Gui::popupIsOpen())) {
        state_.saveAs.reset();
        state_.browser.reset();
        Gui::closePopups();
    } else if (ImGui::GetIO().WantTextInput) {
        gui_.feed(event);
        pass(event.time);
    } else if (event.ctrl) {
        runKey(state_, (event.shift ? "Ctrl+Shift+" : "Ctrl+") + event.key, event.repeat);
    } else if (!state_.saveAs && !state_.browser) {
        state_.heldKeys.insert(event.key);
        state_.tappedKeys.insert(event.key);
        runKey(state_, event.key, event.repeat);
    }
}

/// Each event has passes of the interface to itself, so that none is lost however fast they come, and each
/// meets the widgets as the one before left them. Returns whether any can have changed the picture.
bool App::takeEvents() {
    bool changed = false;
    for (const Event& event : std::exchange(events_, {})) {
        if (event.kind == Event::Kind::leave) {
            state_.heldKeys.clear(); // their release would go to another window
        } else if (event.isKey()) {
            takeKey(event);
        } else if (event.kind == Event::Kind::press && state_.help) {
            state_.help = false;
        } else {
            if (event.kind != Event::Kind::look) {
                gui_.feed(event);
                pass(event.time);
            }
            const bool onPicture = !ImGui::GetIO().WantCaptureMouse;
            if (onPicture || pointer_.dragging() || event.kind == Event::Kind::look)
                pointer_.handle(event, state_, screen_, renderer_);
            if (onPicture && event.kind == Event::Kind::release && event.button == Event::Button::right)
                pass(event.time, true);
            if (event.kind == Event::Kind::move && !pointer_.dragging() && !ImGui::IsAnyItemActive() &&
                !state_.magnifier)
                continue;
        }
        changed = true;
        pollDocument(state_);
        arrangeScreen(false);
        // Twice: a new window is measured in one pass and placed in the next.
        pass(event.time);
        pass(event.time);
    }
    return changed;
}

bool App::advance(double now) {
    // A first step after a rest is one frame long, not as long as the rest.
    const double elapsed = needsFrames_ ? now - state_.now : std::min(now - state_.now, 1.0 / 30);
    state_.now = now;
    bool changed = started_ ? pollDocument(state_) : start();
    changed = (state_.lab && state_.lab->poll()) || changed;
    if (std::exchange(stale_, false) || changed) {
        arrangeScreen(false);
        pass(now);
        changed = true;
    }
    if (started_)
        changed = takeEvents() || changed;

    const bool animated = !state_.paused && isAnimated(state_.scene);
    if (animated && framesPainted_ > 0)
        state_.seconds += elapsed;
    const bool walking = moveCamera(state_, screen_, float(std::min(elapsed, 0.25)));
    if (state_.aside == Aside::sweep && !state_.sweep && !options_.bare)
        startSweep(state_, screen_);
    const bool sweeping = state_.sweep && !state_.sweep->done();
    if (sweeping)
        state_.sweep->advance(renderer_);

    const bool wasLowResolution = canvas_.lowResolution();
    moving_ = animated || walking ||
              (changed && (pointer_.dragging() || ImGui::IsAnyItemActive() || state_.mouseLook));
    needsFrames_ =
        moving_ || sweeping || state_.loader || (state_.lab && state_.lab->busy()) || framesPainted_ < 2;
    return changed || moving_ || wasLowResolution || framesPainted_ < 2;
}

/// Reading both pictures back is slow, so while the scene keeps changing it is done only now and then.
bool App::measureMetrics(bool changed) {
    if (!state_.panel || state_.tab != Tab::metrics || screen_.composition.display.view == View::diff)
        return false;
    if (changed && !metricsDue_)
        metricsDue_ = state_.now + (moving_ && screen_.metrics ? 0.4 : 0);
    if (!metricsDue_ || state_.now < *metricsDue_)
        return false;
    metricsDue_.reset();
    screen_.metrics = metricsOf(screen_.composition, renderer_);
    return true;
}

bool App::update(double now) {
    bool changed = true;
    try {
        changed = advance(now);
        if (changed) {
            arrangeScreen(true);
            measure(screen_, state_, renderer_, options_.bare);
            // Only now is it known how much room the cards under the picture take.
            if (!options_.bare && layOut(state_, screen_.cards, driver_.surface()).picture.size !=
                                      screen_.layout.picture.size) {
                arrangeScreen(true);
                measure(screen_, state_, renderer_, false);
            }
        }
        changed = measureMetrics(changed) || changed;
    } catch (const std::exception& error) {
        if (!started_)
            throw;
        state_.sweep.reset();
        state_.probe.reset();
        state_.display = {};
        showError(state_, error.what());
        arrangeScreen(false);
    }
    if (std::exchange(state_.wantsCallsCopied, false))
        showMessage(state_, clipboard_.copy(gl::callsAsC(screen_.composition.frame()))
                                ? "Copied the calls, as C"
                                : "There is no clipboard; `spotlab calls` prints them");
    clipboard_.serve();
    pass(now);
    if (gui_.wantsAnotherPass())
        pass(now);
    if (std::exchange(state_.wantsScreenshot, false)) {
        takeScreenshot();
        stale_ = needsFrames_ = true;
    }
    return std::exchange(fingerprint_, Gui::fingerprint()) != Gui::fingerprint() || changed;
}

void App::pass(double time, bool openingMenu) {
    gui_.beginPass(time);
    Deferred deferred;
    const auto later = [&](Deferred action) { deferred = action ? std::move(action) : deferred; };
    const ImGuiIO& io = ImGui::GetIO();
    magnifier_ = state_.magnifier && !options_.bare && !io.WantCaptureMouse
                     ? magnifierAt(screen_, vec(io.MousePos))
                     : std::nullopt;
    if (!options_.bare) {
        drawMarks(screen_.marks, screen_.composition, screen_.layout.picture);
        const Labelling labelling{
            screen_.routes, state_.presenting || !state_.beats.empty() ? "" : "Space switches  ·  H helps",
            screen_.metrics, !state_.beats.empty()};
        if (started_ && drawBadges(state_, screen_, driver_.capabilities(),
                                   drawLabels(screen_.composition, screen_.layout.picture, labelling)))
            later(switchBeyondGl);
        if (magnifier_)
            outlineMagnifier(*magnifier_, screen_);
        drawMessages(state_, screen_);
        if (!screen_.layout.side.empty())
            later(drawSide(state_, screen_, driver_.capabilities()));
        if (const int way = screen_.layout.caption.empty()
                                ? 0
                                : drawCaption(state_, screen_.layout.caption, !screen_.layout.strip.empty());
            way != 0)
            later([way](State& state) { turnPage(state, way); });
        if (!screen_.layout.strip.empty())
            drawStrip(screen_.cards, screen_.layout.strip);
        if (!screen_.layout.toolbar.empty())
            later(drawToolbar(state_, screen_.layout.toolbar));
        saveAsDialogue(state_);
        openDialogue(state_);
        later(drawMenu(state_, openingMenu));
        if (state_.help)
            drawHelp(state_);
    }
    gui_.endPass();
    if (deferred) {
        deferred(state_);
        arrangeScreen(false);
        stale_ = true;
    }
}

void App::paintPictures() {
    if (framesPainted_ > 0)
        canvas_.warmUp(screen_.composition);
    const auto draw = [&] {
        canvas_.paint(screen_, moving_);
        if (magnifier_)
            paintMagnifier(*magnifier_, screen_, canvas_);
    };
    if (state_.smoothEdges)
        driver_.multisampled(draw);
    else
        draw();
    for (int i = 0; i < state_.lift && screen_.composition.display.view != View::diff; ++i)
        gl::liftDarks(screen_.layout.picture, driver_.surface());
}

void App::paint() {
    try {
        paintPictures();
    } catch (const std::bad_alloc&) {
        showError(state_, "There is not enough memory to draw this. The minus key makes the meshes coarser");
    }
    Gui::draw();
    framesPainted_ = std::min(framesPainted_ + 1, 2);
}

/// Offscreen if the driver can, since what is read from a covered part of a window is undefined.
void App::takeScreenshot() {
    gl::Offscreen offscreen;
    std::optional<gl::BoundFramebuffer> bound;
    if (driver_.capabilities().framebuffers && offscreen.reserve(driver_.surface()))
        bound.emplace(offscreen.name());
    moving_ = false;
    paint();
    saveScreenshot(state_, gl::readPixels(driver_.surface()));
}

} // namespace spotlab::ui
