#include "ui/magnifier.h"

#include "ui/labels.h"

#include <algorithm>

namespace spotlab::ui {

std::optional<Magnifier> magnifierAt(const Frame& frame, glm::vec2 pointer) {
    constexpr int zoom = 4;
    const Rect picture = frame.layout.picture;
    const int span =
        std::min({int(60 * unit()), picture.size.x / (2 * zoom + 1), picture.size.y / (2 * zoom + 3)});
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

void paintMagnifier(const Magnifier& magnifier, const Frame& frame, Canvas& canvas) {
    const Pane& pane = frame.paneAt(magnifier.spot.corner + magnifier.spot.size / 2);
    Shot shot =
        cropped(pane.staged->shot, {magnifier.spot.corner - frame.areaOf(pane).corner, magnifier.spot.size});
    shot.view.size = magnifier.lenses[0].size;
    const Sketch edges{pane.staged->sketch.edgeWidth, {}};
    for (std::size_t i = 0; i < 2; ++i) {
        const Side& side = frame.composition.sides[i];
        canvas.paint({shot, side.shading, &edges, side.program}, magnifier.lenses[i], magnifier.lenses[i]);
    }
}

void outlineMagnifier(const Magnifier& magnifier, const Frame& frame) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const auto outline = [&](Rect area, ImU32 ink, float width) {
        list.AddRect(im(area.corner), im(area.corner + area.size), ink, 0, 0, width * unit());
    };
    outline(magnifier.spot, plainInk, 1.5F);
    for (std::size_t i = 0; i < 2; ++i) {
        const Rect lens = magnifier.lenses[i];
        const SideLabel label = labelOf(frame.composition, i, frame.onCpu[i]);
        outline(lens, label.ink, 3);
        drawCard({{Face::strong, label.ink, label.name}}, glm::vec2(lens.corner) + 5 * unit(), {0, 0},
                 float(lens.size.x));
    }
}

} // namespace spotlab::ui
