#include "ui/screen.h"

#include "ui/hud/annotations.h"
#include "ui/hud/menu.h"
#include "ui/hud/notices.h"
#include "ui/hud/strip.h"
#include "ui/kit/gui.h"

#include <algorithm>

namespace spotlab::ui {
namespace {

float sideWidth(const State& state) {
    const Topic topic = topicOf(state);
    if (state.panel)
        return state.tab == Tab::code ? 560 : 372;
    if ((state.probe && topic.hasProbeCard()) || topic.aside == Aside::sweep || topic.aside == Aside::plots ||
        topic.aside == Aside::section)
        return state.presenting ? 300 : 372;
    return 0;
}

} // namespace

Layout layOut(const State& state, const Cards& cards, glm::ivec2 window) {
    Layout layout;
    int top = window.y;
    const auto band = [&](int height, int max) {
        height = std::min(height, max);
        return Rect{{0, top -= height}, {window.x, height}};
    };
    const int strip = stripHeight(cards, window.x);
    layout.toolbar = band(state.presenting ? 0 : toolbarHeight(), window.y / 8);
    layout.caption = band(state.beats.empty() ? 0 : captionHeight(state, window.x, strip > 0), top * 2 / 5);
    layout.strip = band(strip, top * 3 / 5);
    const int side = std::min(int(sideWidth(state) * unit()), window.x * 48 / 100);
    layout.picture = {{0, 0}, {window.x - side, top}};
    layout.side = {{window.x - side, 0}, {side, top}};
    if (side > 0 || shownDisplay(state).view == View::split)
        layout.minAspect = std::min(float(window.x) / float(top), 4.0F / 3);
    return layout;
}

void measure(Screen& screen, State& state, Renderer& renderer, bool exact) {
    const Composition& composition = screen.composition;
    for (std::size_t side = 0; side < 2; ++side) {
        const Side& drawn = composition.sides[side];
        if (composition.shows(side) || state.magnifier)
            screen.routes[side] =
                renderer.prepare({composition.frame(), drawn.shading, nullptr, drawn.program});
    }
    screen.probe =
        state.probe ? cpu::readingAt(composition.frame(), *state.probe, renderer.cpuShadows()) : std::nullopt;
    if (composition.display.view == View::diff)
        screen.finished = pictureOf(composition, renderer, &screen.metrics.emplace());
    else if (exact)
        screen.finished = pictureOf(composition, renderer);

    const Topic topic = topicOf(state);
    if (exact) {
        annotate(*screen.finished, composition, state.scene,
                 {topic, topic.vectors ? screen.probe : std::nullopt, {}});
        return;
    }
    screen.marks = marksOf(composition, state.scene, topic, screen.probe);
    screen.cards = cardsOf(state, screen);
}

} // namespace spotlab::ui
