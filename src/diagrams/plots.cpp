#include "diagrams/plots.h"

#include "diagrams/chart.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

std::vector<glm::vec2> graphOf(float max, const std::function<float(float)>& function) {
    constexpr int samples = 270;
    std::vector<glm::vec2> points;
    for (int i = 0; i <= samples; ++i)
        points.emplace_back(max * float(i) / samples, function(max * float(i) / samples));
    return points;
}

Curve perVertex(std::vector<glm::vec2> points) {
    return {std::move(points), palette::perVertex, "per vertex", true};
}

Curve perPixel(std::vector<glm::vec2> points) {
    return {std::move(points), palette::perPixel, "per pixel"};
}

float highest(const std::vector<Curve>& curves) {
    float max = 0;
    for (const Curve& curve : curves) {
        for (const glm::vec2 point : curve.points)
            max = std::max(max, point.y);
    }
    return max;
}

} // namespace

Figure spotPlot(const Lamp& lamp, const cpu::ProbedLight* probed) {
    const float widest = lamp.cutoff > 40 ? 90 : 45;
    Chart chart{{0, widest}, axisUpTo(1)};
    for (int i = 0; i <= 3; ++i)
        chart.x.ticks.emplace_back(widest * float(i) / 3, fmt::format("{:g}°", widest * float(i) / 3));
    const auto hard = [&](float degrees) { return spotFactor(lamp, std::cos(glm::radians(degrees))); };
    const auto soft = [&](float degrees) {
        return hard(degrees) * softEdgeFactor(lamp, std::cos(glm::radians(degrees)));
    };
    if (lamp.edge == Edge::hard)
        chart.curves = {{graphOf(widest, hard), palette::spot}};
    else
        chart.curves = {perPixel(graphOf(widest, soft)), perVertex(graphOf(widest, hard))};
    if (probed != nullptr)
        chart.marker = {probed->degreesOffAxis(), probed->terms.spot * probed->edge};
    return {"Spot factor against angle", chart};
}

Figure attenuationPlot(const Lamp& lamp, const Frame& frame, const cpu::ProbedLight* probed) {
    const auto factor = [&](float d) { return attenuationFactor(lamp, d); };
    // Of about the scene's size, so that the scale holds still while a slider moves.
    Chart chart{axisUpTo(glm::length(boundsOf(frame.parts).size()) / 2), axisUpTo(factor(0) > 1.01F ? 2 : 1)};
    chart.curves = {{graphOf(chart.x.max, factor), palette::attenuation}};
    if (probed != nullptr)
        chart.marker = {probed->terms.d, probed->terms.attenuation};
    return {"Attenuation against distance", chart};
}

Figure rowPlot(const cpu::Reading& reading) {
    const cpu::RowProfile& row = reading.row;
    const auto pointsOf = [](const std::vector<float>& brightness) {
        std::vector<glm::vec2> points;
        for (std::size_t x = 0; x < brightness.size(); x += 1 + brightness.size() / 500)
            points.emplace_back(x, brightness[x]);
        return points;
    };
    Chart chart{{0, float(row.pixel.size()), {{float(reading.pixel.x), "here"}}}, {}};
    chart.curves = {perPixel(pointsOf(row.pixel)), perVertex(pointsOf(row.vertex))};
    chart.y = axisUpTo(std::max(highest(chart.curves), 0.2F));
    if (row.edges.size() < 60)
        chart.rules.assign(row.edges.begin(), row.edges.end());
    chart.marker = {reading.pixel.x, row.pixel[std::size_t(reading.pixel.x)]};
    return {"Brightness along this row", chart};
}

std::vector<Figure> sweepPlots(const std::vector<Comparison>& rows) {
    if (rows.empty())
        return {};
    // Triangles run along the plots by powers of ten.
    std::vector<glm::vec2> errors;
    std::vector<glm::vec2> times;
    for (const Comparison& row : rows) {
        const float power = std::log10(float(std::max<std::size_t>(row.triangles, 1)));
        errors.emplace_back(power, row.metrics.meanError);
        times.emplace_back(power, row.vertexMs);
    }
    constexpr std::array<const char*, 8> names{"1", "10", "100", "1k", "10k", "100k", "1M", "10M"};
    Axis triangles{std::min(std::floor(errors.front().x), 5.0F), 7};
    for (int power = int(triangles.min); power <= 7; ++power)
        triangles.ticks.emplace_back(power, names[std::size_t(power)]);

    const auto coarse = float(rows.front().pixelMs);
    Chart error{triangles, {}, {{errors, palette::perVertex, "", true, true}}};
    Chart time{triangles, {}, {perPixel({{0, coarse}, {7, coarse}}), perVertex(times)}};
    time.curves.back().dotted = true;
    error.y = axisUpTo(highest(error.curves));
    time.y = axisUpTo(highest(time.curves));
    return {{"Error (levels) against triangles", error}, {"Time (ms) against triangles", time}};
}

} // namespace spotlab
