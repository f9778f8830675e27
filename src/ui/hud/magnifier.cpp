#include "ui/hud/magnifier.h"

#include "ui/hud/labels.h"

#include <algorithm>

namespace spotlab::ui {

std::optional<Magnifier> magnifierAt(const Screen& screen, glm::vec2 pointer) {
    constexpr int zoom = 4;
    const Rect picture = screen.layout.picture;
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

void paintMagnifier(const Magnifier& magnifier, const Screen& screen, Canvas& canvas) {
    const Pane& pane = screen.paneAt(magnifier.spot.corner + magnifier.spot.size / 2);
    Frame frame = cropped(pane.content->frame,
                          {magnifier.spot.corner - screen.areaOf(pane).corner, magnifier.spot.size});
    frame.view.size = magnifier.lenses[0].size;
    const OverlayLines edges{pane.content->overlay.edgeWidth, {}};
    for (std::size_t i = 0; i < 2; ++i) {
        const Side& side = screen.composition.sides[i];
        canvas.paint({frame, side.shading, &edges, side.program}, magnifier.lenses[i], magnifier.lenses[i]);
    }
}

void outlineMagnifier(const Magnifier& magnifier, const Screen& screen) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const auto outline = [&](Rect area, ImU32 color, float width) {
        list.AddRect(im(area.corner), im(area.corner + area.size), color, 0, 0, width * unit());
    };
    outline(magnifier.spot, palette::text, 1.5F);
    for (std::size_t i = 0; i < 2; ++i) {
        const Rect lens = magnifier.lenses[i];
        const SideLabel label = labelOf(screen.composition, i, screen.routes[i]);
        outline(lens, label.color, 3);
        drawCard({{Face::strong, label.color, label.name}}, glm::vec2(lens.corner) + 5 * unit(), {0, 0},
                 float(lens.size.x));
    }
}

} // namespace spotlab::ui
