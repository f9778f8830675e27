#include "ui/hud/annotations.h"

#include "ui/kit/figures.h"
#include "views/fairness.h"

namespace spotlab::ui {
namespace {

void drawNotes(const Scene& scene, Rect area, int top) {
    const Lines notes{{Face::medium, palette::notice, beyondGlNote(scene)},
                      {Face::medium, palette::notice, flatShadingNote(scene)}};
    if (const float width = float(area.size.x) - 2 * margin(); sizeOf(notes, width).y > 0)
        drawCard(notes, {margin(), float(top) + margin() / 2}, {0, 0}, width);
}

} // namespace

std::vector<Drawing> marksOf(const Composition& composition, const Scene& scene, const Topic& topic,
                             const std::optional<cpu::Reading>& reading) {
    std::vector<Drawing> marks;
    for (const Pane& pane : composition.panes) {
        const bool hidden = composition.display.view == View::diff && pane.side == 0;
        marks.push_back(hidden
                            ? Drawing()
                            : marksOf(topic, scene, pane.content->frame, composition.sides[pane.side].shading,
                                      reading, heightOf(Face::medium)));
    }
    return marks;
}

void drawMarks(const std::vector<Drawing>& marks, const Composition& composition, Rect area) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    for (std::size_t i = 0; i < std::min(marks.size(), composition.panes.size()); ++i) {
        const Pane& pane = composition.panes[i];
        list.PushClipRect(im(area.corner + pane.clip.corner),
                          im(area.corner + pane.clip.corner + pane.clip.size));
        paint(list, marks[i], area.corner + pane.area.corner);
        list.PopClipRect();
    }
}

void annotate(Image& picture, const Composition& composition, const Scene& scene,
              const Annotations& annotations) {
    if (!annotations.reading && !annotations.labelling)
        return;
    const Rect area{{0, 0}, picture.size()};
    Gui gui(0);
    gui.fit(area.size, false);
    for (int pass = 0; pass == 0 || (pass < 3 && gui.wantsAnotherPass()); ++pass) {
        gui.beginPass(0);
        drawMarks(marksOf(composition, annotations.labelling ? scene : Scene(), annotations.topic,
                          annotations.reading),
                  composition, area);
        if (annotations.labelling)
            drawNotes(scene, area, drawLabels(composition, area, *annotations.labelling));
        gui.endPass();
    }
    Gui::drawInto(picture);
}

} // namespace spotlab::ui
