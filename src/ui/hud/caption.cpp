#include "ui/hud/notices.h"

#include "controls/documents.h"
#include "ui/kit/cards.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace spotlab::ui {
namespace {

glm::vec2 padding() {
    return glm::vec2(22, 9) * unit();
}
float headerHeight() {
    return heightOf(Face::body) + 4 * unit();
}

float scaleOf(bool compact) {
    return compact ? heightOf(Face::medium) / heightOf(Face::large) : 1;
}

/// Once it is answered, a step's text makes way for the answer.
Lines linesOf(const State& state, Beat beat) {
    const Step& step = state.document.steps[beat.step];
    const bool answered = !beat.asking && !step.answer.empty();
    return {{Face::large, palette::text, answered && !step.question.empty() ? "" : step.text},
            {Face::large, palette::question, step.question},
            {Face::large, palette::text, answered ? step.answer : ""}};
}

} // namespace

int captionHeight(const State& state, int width, bool compact) {
    float tallest = 0;
    for (const Beat beat : state.beats)
        tallest = std::max(tallest,
                           sizeOf(linesOf(state, beat), float(width) - 2 * padding().x, scaleOf(compact)).y);
    return int(std::ceil(tallest + headerHeight() + 2 * padding().y));
}

int drawCaption(const State& state, Rect area, bool compact) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const glm::vec2 corner = glm::vec2(area.corner) + padding();
    const glm::vec2 room = glm::vec2(area.size) - 2.0F * padding();
    const Beat beat = state.beats[state.beat];
    const float done = float(state.beat + 1) / float(state.beats.size());
    list.AddRectFilled(im(area.corner), im(area.corner + area.size), palette::panel);
    list.AddRectFilled(im(area.corner),
                       im(glm::vec2(area.corner) + glm::vec2(float(area.size.x), 3 * unit())), palette::rule);
    list.AddRectFilled(im(area.corner),
                       im(glm::vec2(area.corner) + glm::vec2(done * float(area.size.x), 3 * unit())),
                       palette::faint);

    int way = 0;
    float right = corner.x + room.x;
    const auto button = [&](const char* id, const std::string& text, int turn) {
        const Lines label{{Face::body, palette::faint, text}};
        const glm::vec2 size = sizeOf(label, room.x);
        const glm::vec2 at(right - size.x, corner.y);
        drawLines(list, label, at, room.x);
        if (hotspot(id, {at - 6 * unit(), size + 12 * unit()}))
            way = turn;
        right = at.x - 24 * unit();
    };
    button("next step", nextPageHint(state) + "  ›", 1);
    button("previous step", "‹  Back", -1);

    const std::string header = fmt::format("{} of {}  ·  {}", beat.step + 1, state.document.steps.size(),
                                           state.document.scene.title);
    list.PushClipRect(im(corner), {std::max(right, corner.x), corner.y + heightOf(Face::strong)});
    drawLines(list, {{Face::strong, palette::faint, header}}, corner, 1e6F);
    list.PopClipRect();

    const Lines lines = linesOf(state, beat);
    float shrink = scaleOf(compact);
    while (shrink > 0.45F && sizeOf(lines, room.x, shrink).y > room.y - headerHeight() + 1)
        shrink *= 0.92F;
    drawLines(list, lines, corner + glm::vec2(0, headerHeight()), room.x, shrink, true);
    return way;
}

} // namespace spotlab::ui
