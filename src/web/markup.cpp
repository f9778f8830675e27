#include "web/markup.h"

#include "controls/actions.h"
#include "diagrams/plots.h"
#include "diagrams/view_labels.h"
#include "format/open.h"
#include "lesson/html.h"
#include "views/fairness.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::web {
namespace {

using ui::Screen;
using ui::State;

/// A style that puts an element at `area` of a parent that covers `parent`.
std::string placed(Rect area, Rect parent) {
    const glm::vec2 corner = 100.0F * glm::vec2(area.corner - parent.corner) / glm::vec2(parent.size);
    const glm::vec2 size = 100.0F * glm::vec2(area.size) / glm::vec2(parent.size);
    return fmt::format(R"(style="left:{:.3f}%;top:{:.3f}%;width:{:.3f}%;height:{:.3f}%")", corner.x, corner.y,
                       size.x, size.y);
}

const char* classOf(std::size_t side) {
    return side == 0 ? "vertex" : "pixel";
}

std::string trianglesOf(const Screen& screen) {
    return withCommas(triangleCount(screen.composition.frame())) + " triangles";
}

std::string measureOf(const ErrorMetrics& metrics) {
    return fmt::format("{:.1f}% of pixels differ, by up to {} levels", metrics.percentDiffering(),
                       metrics.maxError);
}

std::string labelHtml(const std::string& kind, std::string_view name, std::string_view second,
                      std::string_view third) {
    return fmt::format(R"(<div class="label {}"><b>{}</b><span>{}</span><small>{}</small></div>)", kind, name,
                       second, third);
}

std::string legendHtml(float gain) {
    std::string stops;
    constexpr int pieces = 10;
    for (int i = 0; i <= pieces; ++i) {
        const Pixel color = toPixel(differenceColor(2 * float(i) / pieces - 1));
        stops += fmt::format(",#{:02x}{:02x}{:02x}", color.r, color.g, color.b);
    }
    return fmt::format(
        R"(<div class="legend"><span>Per vertex too dark</span><small>±{:.0f} levels</small>)"
        R"html(<span>too bright</span><i style="background:linear-gradient(90deg{})"></i></div>)html",
        255 / gain, stops);
}

std::string labelsHtml(const Screen& screen) {
    const Composition& composition = screen.composition;
    const Display& display = composition.display;
    std::string facts = trianglesOf(screen);
    if (display.term != Term::all)
        facts += fmt::format(" · <em>{} term only</em>", termNames[std::size_t(display.term)]);
    if (display.view == View::diff)
        return labelHtml("", infoOf(View::diff).label, screen.metrics ? measureOf(*screen.metrics) : "",
                         facts) +
               legendHtml(display.gain);

    // The page says once that the CPU draws both views, so the names do not.
    const auto label = [&](std::size_t side, const char* place, std::string_view third) {
        const SideLabel names = labelOf(composition, side, {});
        return labelHtml(std::string(classOf(side)) + place, names.name, names.textbookName, third);
    };
    if (display.view == View::vertex || display.view == View::pixel)
        return label(composition.panes.front().side, "", facts);
    return fmt::format(R"(<div class="divider {}" style="left:{:.2f}%"></div>)", infoOf(display.view).name,
                       display.view == View::wipe ? 100 * display.wipe : 50) +
           label(0, "", facts) + label(1, " right", "");
}

std::string marksHtml(const State& state, const Screen& screen) {
    const Composition& composition = screen.composition;
    std::string html;
    for (const Pane& pane : composition.panes) {
        if (composition.display.view == View::diff && pane.side == 0)
            continue;
        const float textHeight =
            std::clamp(float(pane.area.size.x) / 28, 14 * screen.layout.unit, 21 * screen.layout.unit);
        const Drawing marks = marksOf(topicOf(state), state.scene, pane.content->frame,
                                      composition.sides[pane.side].shading, screen.probe, textHeight);
        html +=
            fmt::format(R"(<div class="pane" {}><div {}>{}</div></div>)",
                        placed(pane.clip, screen.layout.picture), placed(pane.area, pane.clip), svgOf(marks));
    }
    return html;
}

/// Of the window's actions, those that need no window.
bool isOnPage(const ui::Action& action) {
    const std::string_view key = action.keys.front();
    return std::string_view(action.group) == "Window" ? key == "H"
                                                      : key != "K" && key != "L" && key != "Ctrl+Shift+S";
}

} // namespace

std::string overlayHtml(const State& state, const Screen& screen,
                        const std::optional<ui::Magnifier>& magnifier) {
    std::string html = marksHtml(state, screen) + labelsHtml(screen);
    if (!magnifier)
        return html;
    html += fmt::format(R"(<div class="lens" {}></div>)", placed(magnifier->spot, screen.layout.picture));
    for (std::size_t side = 0; side < 2; ++side)
        html += fmt::format(R"(<div class="lens {}" {}><b>{}</b></div>)", classOf(side),
                            placed(magnifier->lenses[side], screen.layout.picture),
                            labelOf(screen.composition, side, {}).name);
    return html;
}

std::string descriptionOf(const State& state, const Screen& screen) {
    return fmt::format("{}: {}, {}{}", state.scene.title.empty() ? "The scene" : state.scene.title,
                       infoOf(screen.composition.display.view).title, trianglesOf(screen),
                       screen.metrics ? ". " + measureOf(*screen.metrics) : "");
}

std::string noticesHtml(const State& state, const Screen& screen) {
    std::string html;
    if (const std::string note = beyondGlNote(state.scene); !note.empty())
        html += fmt::format(R"(<p>† {} <button data-key="U">Make it fair</button></p>)", escaped(note));
    else if (!state.suspended.empty())
        html += R"(<p>A fair comparison <button data-key="U">Bring the extras back</button></p>)";
    html += paragraphOf("", flatShadingNote(state.scene));
    html += paragraphOf(
        "", state.scene.lights.empty() && !state.scene.objects.empty() ? "This scene has no light." : "");
    for (const std::string& notice : noticesOf(state, screen))
        html += paragraphOf("", notice);
    return html;
}

std::string captionHtml(const State& state) {
    if (state.beats.empty())
        return "";
    const std::string& title = state.document.scene.title;
    const std::string heading =
        "<bdi>" + escaped(title.empty() ? fileNameOf(state.source.name) : title) + "</bdi>";
    const Beat beat = state.beats[state.beat];
    const Step& step = state.document.steps[beat.step];
    return fmt::format(R"(<h2>{} <span>{} of {}</span></h2>)", heading, beat.step + 1,
                       state.document.steps.size()) +
           paragraphOf("text", step.text) + paragraphOf("question", step.question) +
           paragraphOf("text", beat.asking ? "" : step.answer);
}

std::string wideCardsHtml(const Screen& screen) {
    return htmlOf({{}, {}, screen.cards.equation, screen.cards.listing});
}

std::string sideCardsHtml(const State& state, const Screen& screen) {
    Cards cards = cardsOf(topicOf(state), screen.composition.frame(), screen.probe, nullptr);
    cards.equation = {};
    cards.listing = {};
    if (!state.sweep)
        return htmlOf(cards);
    for (Figure& figure : sweepPlots(state.sweep->rows()))
        cards.figures.push_back(std::move(figure));
    return htmlOf(cards) +
           (state.sweep->done()
                ? paragraphOf("note", "The times are those of this browser, on the CPU.")
                : fmt::format(R"(<label class="note">Measuring <progress value="{:.2f}"></progress></label>)",
                              state.sweep->progress()));
}

std::string viewButtonsHtml() {
    std::string html;
    for (const ViewInfo& view : views)
        html +=
            fmt::format(R"(<button class="{}" data-key="{}">{}</button>)", view.name, view.key, view.label);
    return html;
}

std::string documentOptionsHtml() {
    std::string html;
    for (const bool lessons : {true, false}) {
        html += fmt::format(R"(<optgroup label="{}">)", lessons ? "Lessons" : "Scenes");
        for (const BuiltinDocument& document : builtinDocuments()) {
            if (document.isLesson == lessons)
                html += fmt::format(R"(<option value="{}">{}</option>)", document.name,
                                    escaped(titleOf(document)));
        }
        html += "</optgroup>";
    }
    return html;
}

std::string keysHtml() {
    std::string html;
    std::string_view group;
    for (const ui::Action& action : ui::allActions()) {
        if (!isOnPage(action))
            continue;
        if (std::exchange(group, action.group) != action.group)
            html += fmt::format("{}<section><h3>{}</h3><dl>", html.empty() ? "" : "</dl></section>", group);
        html += fmt::format("<dt>{}</dt><dd>{}</dd>", escaped(keysOf(action)), escaped(action.label));
    }
    return html + "</dl></section>";
}

std::vector<std::string> keysOfPage() {
    std::vector<std::string> keys;
    for (const ui::Action& action : ui::allActions()) {
        for (const std::string_view names : action.keys) {
            for (const std::string_view key : split(names, ' ')) {
                if (isOnPage(action))
                    keys.emplace_back(key);
            }
        }
    }
    return keys;
}

} // namespace spotlab::web
