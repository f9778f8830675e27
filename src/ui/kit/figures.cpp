#include "ui/kit/figures.h"

#include "ui/kit/widgets.h"

#include <algorithm>

namespace spotlab::ui {
namespace {

void paint(ImDrawList& list, const Path& path, glm::vec2 corner) {
    std::vector<ImVec2> points;
    float area = 0;
    for (std::size_t i = 0; i < path.points.size(); ++i) {
        const glm::vec2 next = path.points[(i + 1) % path.points.size()];
        area += path.points[i].x * next.y - next.x * path.points[i].y;
        points.push_back(im(corner + path.points[i]));
    }
    if (path.width > 0) {
        for (const ImVec2 point : points)
            list.PathLineTo(point);
        list.PathStroke(path.color, 0, path.width);
        return;
    }
    if (area < 0) // ImGui smooths the edges only of a clockwise polygon
        std::reverse(points.begin(), points.end());
    list.AddConvexPolyFilled(points.data(), int(points.size()), path.color);
}

Face faceOf(const Label& label, const Drawing& drawing) {
    if (label.style == Label::Style::vector)
        return Face::mathBold;
    if (drawing.textHeight > heightOf(Face::body))
        return Face::medium;
    return label.style == Label::Style::bold ? Face::strong : Face::body;
}

} // namespace

void paint(ImDrawList& list, const Drawing& drawing, glm::vec2 corner) {
    for (const Path& path : drawing.paths) {
        for (const Path& dash : dashesOf(path))
            paint(list, dash, corner);
    }
    for (const Label& label : drawing.labels) {
        const Lines text{{faceOf(label, drawing), label.color, label.text}};
        const float room = std::max(drawing.size.x, 300 * unit());
        const glm::vec2 size = sizeOf(text, room);
        const glm::vec2 at = glm::round(corner + label.at - label.pivot * size);
        const glm::vec2 padding(4 * drawing.unit(), 0);
        if (label.onPlate)
            list.AddRectFilled(im(at - padding), im(at + size + padding), withAlpha(palette::card, 185),
                               5 * drawing.unit());
        drawLines(list, text, at, size.x + 2);
    }
}

void showFigure(const Figure& figure, float height) {
    heading(figure.title);
    Drawing drawing{{std::max(ImGui::GetContentRegionAvail().x, 1.0F), height}, heightOf(Face::body)};
    figure.draw(drawing);
    paint(*ImGui::GetWindowDrawList(), drawing, vec(ImGui::GetCursorScreenPos()));
    ImGui::Dummy(im(drawing.size));
}

void showFigures(const std::vector<Figure>& figures, float reserved) {
    const glm::vec2 room = vec(ImGui::GetContentRegionAvail());
    for (const Figure& figure : figures)
        reserved += sizeOf({{Face::strong, 0, figure.title}}, room.x).y + 2 * ImGui::GetStyle().ItemSpacing.y;
    for (const Figure& figure : figures)
        showFigure(figure,
                   std::max(90 * unit(), std::min(std::floor((room.y - reserved) / float(figures.size())),
                                                  1.1F * room.x)));
}

} // namespace spotlab::ui
