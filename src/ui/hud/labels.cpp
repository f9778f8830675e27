#include "ui/hud/labels.h"

#include "base/text.h"
#include "image/error_metrics.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace spotlab::ui {
namespace {

int bottomOf(Rect card) {
    return card.corner.y + card.size.y;
}

void drawDivider(const Composition& composition, Rect area) {
    const bool wipe = composition.display.view == View::wipe;
    const float x =
        float(area.corner.x) + std::round((wipe ? composition.display.wipe : 0.5F) * float(area.size.x));
    const float half = std::round(unit());
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.AddRectFilled({x - half, float(area.corner.y)}, {x + half, float(bottomOf(area))},
                       wipe ? palette::text : palette::rule);
    if (!wipe)
        return;
    const glm::vec2 grip(x, float(area.corner.y) + 0.88F * float(area.size.y));
    list.AddCircleFilled(im(grip), 17 * unit(), palette::text, 32);
    for (const float side : {-unit(), unit()})
        list.AddTriangleFilled(im(grip + side * glm::vec2(12, 0)), im(grip + side * glm::vec2(3, 6)),
                               im(grip + side * glm::vec2(3, -6)), palette::panel);
}

void drawLegend(float gain, const SideLabel& judged, Rect area, bool brief) {
    const float width = std::min(560 * unit(), float(area.size.x) - 2 * margin());
    const float barHeight = (brief ? 8.0F : 16.0F) * unit();
    const glm::vec2 size(width, heightOf(Face::medium) + barHeight +
                                    (brief ? 20 * unit() : heightOf(Face::body) + 26 * unit()));
    const glm::vec2 foot = anchorIn(area, {0.5F, 1}) + glm::vec2(0, brief ? 0.8F * margin() : 0);
    const glm::vec2 corner = glm::round(foot - glm::vec2(0.5F, 1) * size);
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.AddRectFilled(im(corner), im(corner + size), palette::panel, 8 * unit());

    const float barWidth = width - 2 * margin();
    const glm::vec2 bar = corner + glm::vec2(margin(), heightOf(Face::medium) + 13 * unit());
    constexpr int pieces = 20;
    for (int i = 0; i < pieces; ++i) {
        const ImU32 from = colorOf(differenceColor(2 * float(i) / pieces - 1));
        const ImU32 to = colorOf(differenceColor(2 * float(i + 1) / pieces - 1));
        list.AddRectFilledMultiColor(im(bar + glm::vec2(barWidth * float(i) / pieces, 0)),
                                     im(bar + glm::vec2(barWidth * float(i + 1) / pieces, barHeight)), from,
                                     to, to, from);
    }
    const auto write = [&](const Line& line, float along, float y) {
        drawLines(list, {line}, {bar.x + along * (barWidth - sizeOf({line}, width).x), y}, width);
    };
    const float above = corner.y + 8 * unit();
    const float below = bar.y + 20 * unit();
    write({Face::medium, colorOf(differenceColor(-0.9F)), fmt::format("{} too dark", judged.name)}, 0, above);
    write({Face::medium, colorOf(differenceColor(0.9F)), "too bright"}, 1, above);
    if (brief) {
        write({Face::body, palette::faint, fmt::format("±{:.0f} levels", 255 / gain)}, 0.55F, above);
        return;
    }
    write({Face::body, palette::faint, fmt::format("−{:.0f} levels", 255 / gain)}, 0, below);
    write({Face::body, palette::faint, fmt::format("the same · gain {:g}", gain)}, 0.5F, below);
    write({Face::body, palette::faint, fmt::format("+{:.0f}", 255 / gain)}, 1, below);
}

} // namespace

int drawLabels(const Composition& composition, Rect area, const Labelling& labelling) {
    const Display& display = composition.display;
    const auto label = [&](std::size_t side) { return labelOf(composition, side, labelling.routes[side]); };
    const std::string term =
        display.term == Term::all ? "" : fmt::format("{} term only", termNames[std::size_t(display.term)]);
    const bool cramped =
        labelling.brief && (float(area.size.x) < 520 * unit() || float(area.size.y) < 330 * unit());
    const std::string count = cramped ? "" : withCommas(triangleCount(composition.frame())) + " triangles";
    const Line footer{Face::body, palette::faint,
                      labelling.hint.empty() ? count : count + "  ·  " + labelling.hint};
    const float width = float(area.size.x) - 2 * margin();
    const auto card = [&](const Lines& lines, float across, float maxWidth) {
        return bottomOf(drawCard(lines, anchorIn(area, {across, 0}), {across, 0}, maxWidth));
    };

    if (display.view == View::diff) {
        drawLegend(display.gain, label(composition.sides[1].program != 0 ? 1 : 0), area, labelling.brief);
        const auto& metrics = labelling.metrics;
        const std::string measure = !metrics ? ""
                                             : fmt::format("{:.1f}% of pixels differ,\nby up to {} levels",
                                                           metrics->percentDiffering(), metrics->maxError);
        return card({{Face::title, palette::text, infoOf(View::diff).label},
                     {Face::medium, palette::text, measure},
                     {Face::medium, palette::question, term},
                     footer},
                    0, width);
    }
    if (display.view == View::vertex || display.view == View::pixel) {
        const SideLabel only = label(composition.panes.front().side);
        return card({{cramped ? Face::large : Face::title, only.color, only.name},
                     {Face::medium, palette::text, only.textbookName},
                     {Face::body, palette::faint, labelling.brief ? "" : only.meaning},
                     {Face::medium, palette::question, term},
                     footer},
                    0, width);
    }
    drawDivider(composition, area);
    const float half = width / 2 - margin();
    const bool roomy = !cramped && sizeOf({{Face::title, 0, label(1).name}}, width).x + 80 * unit() < half;
    const Face face = roomy ? Face::title : Face::large;
    card({{face, label(1).color, label(1).name}, {Face::medium, palette::text, label(1).textbookName}}, 1,
         half);
    return card({{face, label(0).color, label(0).name},
                 {Face::medium, palette::text, label(0).textbookName},
                 {Face::medium, palette::question, term},
                 {Face::body, palette::faint, count}},
                0, half);
}

} // namespace spotlab::ui
