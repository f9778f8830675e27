#pragma once

#include "diagrams/drawing.h"

namespace spotlab {

struct Axis {
    float min = 0;
    float max = 1;
    std::vector<std::pair<float, std::string>> ticks{};
};

/// From 0 to a round number that is at least `max`, with a few round ticks.
Axis axisUpTo(float max, std::string_view unit = {});

struct Curve {
    std::vector<glm::vec2> points;
    Color color = palette::text;
    std::string name{}; ///< for the legend, if there is to be one
    bool dashed = false;
    bool dotted = false; ///< at each point
};

/// A line plot. Values are clipped to its axes.
struct Chart {
    Axis x;
    Axis y;
    std::vector<Curve> curves{};
    std::vector<float> rules{};        ///< further vertical lines
    std::optional<glm::vec2> marker{}; ///< a ring

    void operator()(Drawing& drawing) const;
};

} // namespace spotlab
