#pragma once

#include "ui/gui.h"
#include "ui/theme.h"

#include <functional>
#include <vector>

namespace spotlab::ui {

/// A small line plot as wide as the panel, from zero up. Values are clipped to its ranges.
class Plot {
public:
    /// `topLabel` names the value `most.y`.
    Plot(float heightInUnits, float leastX, glm::vec2 most, const std::string& topLabel);

    void curve(const std::vector<glm::vec2>& points, ImU32 ink, bool dots = false) const;
    void function(const std::function<float(float)>& value, ImU32 ink) const;

    /// A vertical line, with a label under it if one is given.
    void tick(float x, const std::string& label = {}, ImU32 ink = ruleInk) const;

private:
    [[nodiscard]] ImVec2 place(glm::vec2 value) const;

    glm::vec2 least_;
    glm::vec2 most_;
    glm::vec2 corner_;
    glm::vec2 size_;
};

/// Names in their curves' colours, on one line.
void legend(const std::vector<std::pair<std::string, ImU32>>& entries);

} // namespace spotlab::ui
