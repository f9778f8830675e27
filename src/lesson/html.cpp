#include "lesson/html.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

std::string cssOf(Color color) {
    return fmt::format("#{:02x}{:02x}{:02x}{:02x}", color & 255U, color >> 8U & 255U, color >> 16U & 255U,
                       color >> 24U);
}

std::string svgOf(const Path& path) {
    std::string points;
    for (const glm::vec2 point : path.points)
        points += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
    if (path.width == 0)
        return fmt::format(R"(<polygon points="{}" fill="{}"/>)", points, cssOf(path.color));
    const std::string dashes = path.dashed ? fmt::format(R"( stroke-dasharray="{:.1f} {:.1f}")",
                                                         3.5F * path.width, 2.1F * path.width)
                                           : "";
    return fmt::format(R"(<polyline points="{}" stroke="{}" stroke-width="{:.1f}"{}/>)", points,
                       cssOf(path.color), path.width, dashes);
}

std::string svgOf(const Label& label, float height) {
    constexpr std::array<const char*, 3> styles{"plain", "bold", "vector"};
    constexpr std::array<const char*, 3> anchors{"start", "middle", "end"};
    return fmt::format(
        R"(<text class="{}{}" x="{:.1f}" y="{:.1f}" font-size="{:.1f}" text-anchor="{}" fill="{}">{}</text>)",
        styles[std::size_t(label.style)], label.onPlate ? " plate" : "", label.at.x,
        label.at.y + (0.5F - label.pivot.y) * height, 0.82F * height, anchors[std::size_t(2 * label.pivot.x)],
        cssOf(label.color), escaped(label.text));
}

std::string htmlOf(const Formula& formula) {
    constexpr std::array<const char*, 4> tags{"span", "b", "sub", "sup"};
    std::string html;
    for (const Run& run : formula)
        html += fmt::format("<{0}>{1}</{0}>", tags[std::size_t(run.style)], escaped(run.text));
    return html;
}

/// Highlighted text is a <mark>, which a screen reader announces too.
std::string colored(Focus term, bool highlighted, const std::string& html) {
    return fmt::format(R"(<{0} style="color:{1}">{2}</{0}>)", highlighted ? "mark" : "span",
                       cssOf(palette::of(term)), html);
}

std::string htmlOf(const Equation& equation) {
    std::string html;
    for (const EquationPart& part : equation) {
        const std::string formula =
            part.denominator.empty()
                ? htmlOf(part.formula)
                : fmt::format(R"(<span class="fraction"><span>{}</span><span>{}</span></span>)",
                              htmlOf(part.formula), htmlOf(part.denominator));
        html += colored(part.term, part.highlighted,
                        fmt::format(R"(<small>{}</small><span class="formula">{}</span><small>{}</small>)",
                                    part.name, formula, htmlOf(part.numbers)));
    }
    return html.empty() ? "" : "<div class=\"card equation\">" + html + "</div>\n";
}

std::string htmlOf(const Listing& listing) {
    std::string html;
    for (const CodeLine& line : listing.lines)
        html += colored(line.term, line.highlighted, escaped(line.text) + "\n");
    return html.empty() ? ""
                        : fmt::format("<div class=\"card listing\"><b>{}</b><pre>{}</pre></div>\n",
                                      listing.title, html);
}

} // namespace

std::string escaped(std::string_view text) {
    std::string html;
    for (const char c : text) {
        const bool special = c == '&' || c == '<' || c == '>' || c == '"' || c == '\'';
        html += !special   ? std::string{c}
                : c == '<' ? "&lt;"
                : c == '>' ? "&gt;"
                : c == '&' ? "&amp;"
                           : fmt::format("&#{};", int(c));
    }
    return html;
}

std::string paragraphOf(const char* kind, std::string_view text) {
    return text.empty() ? "" : fmt::format("<p class=\"{}\" dir=\"auto\">{}</p>\n", kind, escaped(text));
}

std::string svgOf(const Drawing& drawing, std::string_view description) {
    if (drawing.paths.empty() && drawing.labels.empty())
        return {};
    std::string svg =
        fmt::format(R"(<svg class="drawing" viewBox="0 0 {} {}" {}>)", drawing.size.x, drawing.size.y,
                    description.empty() ? R"(aria-hidden="true")"
                                        : fmt::format(R"(role="img" aria-label="{}")", escaped(description)));
    for (const Path& path : drawing.paths)
        svg += svgOf(path);
    for (const Label& label : drawing.labels)
        svg += svgOf(label, drawing.heightOf(label.style));
    return svg + "</svg>";
}

std::string htmlOf(const Cards& cards) {
    std::string figures;
    for (const Figure& figure : cards.figures) {
        Drawing drawing{{400, 230}, 20};
        figure.draw(drawing);
        figures += fmt::format("<div><b>{}</b>{}</div>\n", figure.title, svgOf(drawing, figure.title));
    }
    figures += paragraphOf("why", cards.why);
    return htmlOf(cards.equation) + htmlOf(cards.listing) +
           (figures.empty() ? "" : "<div class=\"card figures\">" + figures + "</div>\n");
}

} // namespace spotlab
