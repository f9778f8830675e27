#include "controls/screen.h"

#include "views/overlays.h"

#include <algorithm>

namespace spotlab::ui {
namespace {

FrameOptions frameOptionsOf(const State& state, const Screen& screen) {
    return {screen.composition.frame().view.size, state.seconds, state.display.term, screen.layout.minAspect};
}

} // namespace

Topic topicOf(const State& state) {
    return topicOf(state.aside, state.focus, state.display, state.light);
}

void arrange(Screen& screen, State& state, const Layout& layout, bool withOverlays) {
    Display display = shownDisplay(state);
    if (!withOverlays)
        display.overlays = {};
    screen.composition =
        compose(state.scene, state.assets, {layout.picture.size, state.seconds, Term::all, layout.minAspect},
                display, state.light);
    screen.layout = layout;
    screen.finished.reset();
}

Cards cardsOf(State& state, const Screen& screen) {
    Topic topic = topicOf(state);
    if (topic.vectors && state.probe && state.beats.empty())
        topic.aside = Aside::equation; // as well as the probe's own card
    if (state.panel && topic.aside != Aside::equation)
        return {};
    const std::optional<Frame> earlier =
        state.earlier ? std::optional(earlierFrame(*state.earlier, state.scene, state.assets,
                                                   frameOptionsOf(state, screen)))
                      : std::nullopt;
    return cardsOf(topic, screen.composition.frame(), screen.probe, earlier ? &*earlier : nullptr);
}

void startSweep(State& state, const Screen& screen) {
    state.sweep.emplace(state.scene, state.assets, frameOptionsOf(state, screen));
}

std::optional<Magnifier> magnifierAt(const Screen& screen, glm::vec2 pointer) {
    constexpr int zoom = 4;
    const Rect picture = screen.layout.picture;
    const int span = std::min(
        {int(60 * screen.layout.unit), picture.size.x / (2 * zoom + 1), picture.size.y / (2 * zoom + 3)});
    if (!picture.holds(pointer) || span < 2)
        return std::nullopt;
    const glm::ivec2 at(pointer);
    const int side = zoom * span;
    const int gap = span / 8;
    // Above the pointer, or below it where there is no room.
    const int above = at.y - span / 2 - 2 * gap - side;
    const glm::ivec2 corner(
        std::clamp(at.x - side - gap / 2, gap, std::max(gap, picture.size.x - 2 * side - 2 * gap)),
        above >= gap ? above : at.y + span / 2 + 2 * gap);
    return Magnifier{{at - span / 2, glm::ivec2(span)},
                     {{{corner, glm::ivec2(side)}, {corner + glm::ivec2(side + gap, 0), glm::ivec2(side)}}}};
}

PaneContent contentOf(const Magnifier& magnifier, const Screen& screen) {
    const Pane& pane = screen.paneAt(magnifier.spot.corner + magnifier.spot.size / 2);
    Frame frame = cropped(pane.content->frame,
                          {magnifier.spot.corner - screen.areaOf(pane).corner, magnifier.spot.size});
    frame.view.size = magnifier.lenses[0].size;
    return {std::move(frame), {pane.content->overlay.edgeWidth, {}}};
}

std::vector<std::string> noticesOf(const State& state, const Screen& screen) {
    const Frame& frame = screen.composition.frame();
    std::vector<std::string> notices = frame.notices;
    const auto noteIf = [&](bool applies, std::string notice) {
        if (applies)
            notices.push_back(std::move(notice));
    };
    const Overlays& overlays = state.display.overlays;
    noteIf(!overlayNotice(frame, overlays).empty(), overlayNotice(frame, overlays));
    noteIf(overlays[Overlay::vectors] && !state.probe && state.beats.empty(),
           "Click a point to see its vectors.");
    noteIf(frame.lamps.empty() && !frame.parts.empty() && !state.scene.lights.empty(),
           "Every light is off. F switches one on.");
    const auto inSight = [&](const Part& part) { return intersectsFrustum(frame.view, part); };
    noteIf(!state.loader && std::none_of(frame.parts.begin(), frame.parts.end(), inSight),
           frame.parts.empty() ? "This scene has no objects."
                               : "No object is in view. Drag to turn; Backspace resets.");
    noteIf(state.lift > 0, "Dark tones are lifted in both views (B).");
    noteIf(state.mouseLook, "The mouse turns the view. Esc frees it.");
    return notices;
}

} // namespace spotlab::ui
