#pragma once

#include "ui/kit/gui.h"
#include "ui/kit/theme.h"

#include <functional>
#include <vector>

namespace spotlab::ui {

/// A small line plot as wide as the panel, from zero up. Values are clipped to its ranges.
class Plot {
public:
    /// `topLabel` names the value `max.y`.
    Plot(float heightInUnits, float minX, glm::vec2 max, const std::string& topLabel);

    void curve(const std::vector<glm::vec2>& points, ImU32 color, bool dots = false) const;
    void function(const std::function<float(float)>& value, ImU32 color) const;

    /// A vertical line, with a label under it if one is given.
    void tick(float x, const std::string& label = {}, ImU32 color = palette::rule) const;

private:
    [[nodiscard]] ImVec2 place(glm::vec2 value) const;

    glm::vec2 min_;
    glm::vec2 max_;
    glm::vec2 corner_;
    glm::vec2 size_;
};

/// Names in their curves' colours, on one line.
void legend(const std::vector<std::pair<std::string, ImU32>>& entries);

} // namespace spotlab::ui
