#include "diagrams/chart.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

/// Names the curves along the top. Returns the height that this takes.
float drawLegend(Drawing& drawing, const std::vector<Curve>& curves) {
    const float line = drawing.textHeight;
    glm::vec2 at(0, 0.5F * line);
    float height = 0;
    for (const Curve& curve : curves) {
        if (curve.name.empty())
            continue;
        Label name{curve.name, {}, {0, 0.5F}, curve.color};
        const float width = 1.8F * line + drawing.sizeOf(name).x;
        if (at.x > 0 && at.x + width > drawing.size.x)
            at = {0, at.y + line};
        drawing.paths.push_back(
            {{at, at + glm::vec2(1.5F * line, 0)}, curve.color, 2.2F * drawing.unit(), curve.dashed});
        name.at = at + glm::vec2(1.8F * line, 0);
        drawing.labels.push_back(name);
        at.x += width;
        height = at.y + 0.5F * line;
    }
    return height;
}

} // namespace

Axis axisUpTo(float max, std::string_view unit) {
    max = max > 1e-9F ? std::min(max, 1e20F) : 1e-9F;
    const float decade = std::pow(10.0F, std::floor(std::log10(max / 4)));
    float step = 10 * decade;
    for (const float multiple : {5.0F, 2.5F, 2.0F, 1.0F})
        step = 4.001F * multiple * decade >= max ? multiple * decade : step;
    const int count = std::max(1, int(std::ceil(max / step - 0.001F)));
    Axis axis{0, step * float(count)};
    for (int i = 0; i <= count; ++i)
        axis.ticks.emplace_back(step * float(i), fmt::format("{:.4g}{}", step * float(i), unit));
    return axis;
}

void Chart::operator()(Drawing& drawing) const {
    const float line = drawing.textHeight;
    const float unit = drawing.unit();
    float left = 0;
    for (const auto& tick : y.ticks)
        left = std::max(left, drawing.sizeOf({tick.second}).x);
    const glm::vec2 origin(left, drawing.size.y - 1.2F * line);
    const glm::vec2 end(drawing.size.x - 0.3F * line, drawLegend(drawing, curves) + 0.55F * line);
    const auto place = [&](glm::vec2 value) {
        const glm::vec2 part = (value - glm::vec2(x.min, y.min)) / glm::vec2(x.max - x.min, y.max - y.min);
        return glm::mix(origin, end, glm::min(glm::max(glm::vec2(0), part), 1.0F)); // which makes a NaN 0
    };
    const auto vertical = [&](float at) {
        drawing.paths.push_back({{place({at, y.min}), place({at, y.max})}, palette::rule, unit});
    };

    drawing.box({origin.x, end.y}, {end.x, origin.y}, palette::well);
    const bool roomy = origin.y - end.y >= line * float(y.ticks.size() - 1);
    for (const auto& [at, name] : y.ticks) {
        drawing.paths.push_back({{place({x.min, at}), place({x.max, at})}, palette::rule, unit});
        if (roomy || at == y.min || at == y.max)
            drawing.labels.push_back(
                {name, place({x.min, at}) - glm::vec2(5 * unit, 0), {1, 0.5F}, palette::faint});
    }
    float used = 0; // how far to the right the labels reach
    for (const auto& [at, name] : x.ticks) {
        vertical(at);
        Label label{name, place({at, y.min}) + glm::vec2(0, 0.2F * line), {0.5F, 0}, palette::faint};
        const float half = drawing.sizeOf(label).x / 2;
        label.at.x = std::max(std::min(label.at.x, drawing.size.x - half), half);
        if (label.at.x - 0.8F * half >= used) {
            drawing.labels.push_back(label);
            used = label.at.x + 0.8F * half;
        }
    }
    std::for_each(rules.begin(), rules.end(), vertical);

    for (const Curve& curve : curves) {
        Path path{{}, curve.color, 2.2F * unit, curve.dashed};
        for (const glm::vec2 point : curve.points) {
            path.points.push_back(place(point));
            if (curve.dotted)
                drawing.dot(place(point), 3.5F * unit, curve.color);
        }
        drawing.paths.push_back(std::move(path));
    }
    if (marker)
        drawing.outlined({circle(place(*marker), 6 * unit), palette::text, 2 * unit});
}

} // namespace spotlab
