#include "ui/screen.h"

#include "ui/hud/notices.h"
#include "ui/kit/gui.h"

#include <algorithm>

namespace spotlab::ui {

bool shows(const State& state, Tab tab) {
    if (state.panel)
        return state.tab == tab;
    if (state.probe)
        return tab == Tab::probe;
    const bool code = state.aside == Aside::calls || state.aside == Aside::shader;
    return tab == (code                          ? Tab::code
                   : state.aside == Aside::sweep ? Tab::metrics
                                                 : Tab::lights) &&
           state.aside != Aside::none;
}

Layout layOut(const State& state, glm::ivec2 window) {
    const bool hasSide = state.panel || state.probe || state.aside != Aside::none;
    const float wanted = !hasSide ? 0.0F : shows(state, Tab::code) ? 560.0F : 372.0F;
    const int side = std::min(int(wanted * unit()), window.x * 48 / 100);
    const int caption = state.beats.empty() ? 0 : std::min(captionHeight(state, window.x), window.y * 2 / 5);
    Layout layout;
    layout.picture = {{0, 0}, window - glm::ivec2(side, caption)};
    layout.side = {{window.x - side, 0}, {side, window.y - caption}};
    layout.caption = {{0, window.y - caption}, {window.x, caption}};
    if (hasSide || shownDisplay(state).view == View::split)
        layout.minAspect = std::min(float(window.x) / float(window.y - caption), 4.0F / 3);
    return layout;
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
    if (state.lab)
        screen.composition.sides = state.lab->sides();
}

void measure(Screen& screen, const State& state, Renderer& renderer, bool exact) {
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
}

} // namespace spotlab::ui
