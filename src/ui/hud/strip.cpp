#include "ui/hud/strip.h"

#include "ui/kit/cards.h"

#include <algorithm>

namespace spotlab::ui {
namespace {

constexpr float unwrapped = 1e6F;

float stripPadding() {
    return std::round(6 * unit());
}

/// Returns its width. With a `list`, it is also drawn there, with its top left at `corner`.
float setFormula(const Formula& formula, Face face, ImDrawList* list = nullptr, glm::vec2 corner = {},
                 Color color = 0) {
    const float height = heightOf(face);
    float width = 0;
    for (const Run& run : formula) {
        const bool script = run.style == Run::Style::subscript || run.style == Run::Style::superscript;
        const Lines text{{run.style == Run::Style::vector ? Face::mathBold : face, color, run.text}};
        const float shrink = script ? heightOf(Face::body) / height : 1; // no smaller than any other text
        const float drop = !script                              ? 0
                           : run.style == Run::Style::subscript ? 1.1F * height - 0.95F * heightOf(Face::body)
                                                                : -0.27F * height;
        if (list != nullptr)
            drawLines(*list, text, glm::round(corner + glm::vec2(width, drop)), unwrapped, shrink);
        width += sizeOf(text, unwrapped, shrink).x;
    }
    return width;
}

float widthOf(const EquationPart& part) {
    return std::max({setFormula(part.formula, Face::math), setFormula(part.denominator, Face::math),
                     setFormula(part.numbers, Face::medium), setFormula({{part.name}}, Face::body)}) +
           (part.name.empty() ? 7.0F : 10.0F) * unit();
}

float formulaHeight(const Equation& equation) {
    const bool fraction = std::any_of(equation.begin(), equation.end(),
                                      [](const EquationPart& part) { return !part.denominator.empty(); });
    return heightOf(Face::math) * (fraction ? 2.2F : 1.45F);
}

float rowHeight(const Equation& equation) {
    return heightOf(Face::body) + formulaHeight(equation) + 1.35F * heightOf(Face::medium);
}

/// The equation in rows of at most `width`. A row starts with a sign.
std::vector<Equation> rowsOf(const Equation& equation, float width) {
    std::vector<Equation> rows;
    float used = 0;
    for (std::size_t i = 0; i < equation.size(); ++i) {
        const bool leadsTerm =
            equation[i].name.empty() && i + 1 < equation.size() && !equation[i + 1].name.empty();
        if (rows.empty() ||
            (leadsTerm && used + widthOf(equation[i]) + widthOf(equation[i + 1]) + 16 * unit() > width)) {
            rows.emplace_back();
            used = 0;
        }
        rows.back().push_back(equation[i]);
        used += widthOf(equation[i]);
    }
    return rows;
}

void drawPart(ImDrawList& list, const EquationPart& part, const Equation& row, glm::vec2 corner) {
    const Color color = palette::of(part.term);
    const glm::vec2 size(widthOf(part), rowHeight(row));
    if (part.highlighted) {
        list.AddRectFilled(im(corner), im(corner + size), withAlpha(color, 36), 6 * unit());
        list.AddRect(im(corner), im(corner + size), color, 6 * unit(), 0, 2 * unit());
    }
    const auto centred = [&](const Formula& formula, Face face, float y, Color textColor) {
        setFormula(formula, face, &list, corner + glm::vec2((size.x - setFormula(formula, face)) / 2, y),
                   textColor);
    };
    const float axis = heightOf(Face::body) + formulaHeight(row) / 2;
    centred({{part.name}}, Face::body, 2 * unit(), part.term == Focus::none ? palette::faint : color);
    centred(part.formula, Face::math, axis - heightOf(Face::math) * (part.denominator.empty() ? 0.55F : 1),
            color);
    if (!part.denominator.empty()) {
        list.AddLine(im(corner + glm::vec2(5 * unit(), axis)),
                     im(corner + glm::vec2(size.x - 5 * unit(), axis)), color, 1.2F * unit());
        centred(part.denominator, Face::math, axis, color);
    }
    centred(part.numbers, Face::medium, size.y - 1.1F * heightOf(Face::medium), palette::text);
}

void drawEquation(ImDrawList& list, const Equation& equation, Rect area) {
    float y = float(area.corner.y) + stripPadding();
    for (const Equation& row : rowsOf(equation, float(area.size.x))) {
        float x = float(area.corner.x) + float(area.size.x) / 2;
        for (const EquationPart& part : row)
            x -= widthOf(part) / 2;
        for (const EquationPart& part : row) {
            drawPart(list, part, row, {x, y});
            x += widthOf(part);
        }
        y += rowHeight(row);
    }
}

void drawListing(ImDrawList& list, const Listing& listing, Rect area) {
    glm::vec2 at = glm::vec2(area.corner) + glm::vec2(22 * unit(), stripPadding());
    drawLines(list, {{Face::strong, palette::faint, listing.title}}, at, unwrapped);
    at.y += heightOf(Face::strong) + 2 * unit();
    const float height = heightOf(Face::code);
    for (const CodeLine& line : listing.lines) {
        const Color color = startsWith(line.text, "//") ? palette::comment : palette::of(line.term);
        if (line.highlighted) {
            list.AddRectFilled({float(area.corner.x), at.y},
                               {float(area.corner.x + area.size.x), at.y + height}, withAlpha(color, 44));
            const glm::vec2 tip(at.x - 6 * unit(), at.y + height / 2);
            list.AddTriangleFilled(im(tip), im(tip + glm::vec2(-9, 5) * unit()),
                                   im(tip + glm::vec2(-9, -5) * unit()), color);
        }
        drawLines(list, {{Face::code, color, line.text}}, glm::round(at), unwrapped);
        at.y += height;
    }
}

} // namespace

int stripHeight(const Cards& cards, int width) {
    float height = 0;
    for (const Equation& row : rowsOf(cards.equation, float(width)))
        height += rowHeight(row);
    if (!cards.listing.lines.empty())
        height +=
            heightOf(Face::strong) + 2 * unit() + float(cards.listing.lines.size()) * heightOf(Face::code);
    return height == 0 ? 0 : int(std::ceil(height + 2 * stripPadding()));
}

void drawStrip(const Cards& cards, Rect area) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(im(area.corner), im(area.corner + area.size));
    list.AddRectFilled(im(area.corner), im(area.corner + area.size), palette::well);
    list.AddRectFilled(im(area.corner), im(glm::vec2(area.corner) + glm::vec2(area.size.x, unit())),
                       palette::rule);
    drawEquation(list, cards.equation, area);
    if (!cards.listing.lines.empty())
        drawListing(list, cards.listing, area);
    list.PopClipRect();
}

} // namespace spotlab::ui
