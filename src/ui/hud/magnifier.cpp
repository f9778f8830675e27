#include "ui/hud/magnifier.h"

#include "ui/hud/labels.h"

namespace spotlab::ui {

void paintMagnifier(const Magnifier& magnifier, const Screen& screen, Canvas& canvas) {
    const auto [frame, edges] = contentOf(magnifier, screen);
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
