#pragma once

#include "cpu/probe.h"
#include "diagrams/palette.h"

// The lighting equation as a textbook sets it, with the probed point's numbers under it.

namespace spotlab {

/// A few letters in one style.
struct Run {
    enum class Style { plain, vector, subscript, superscript };

    std::string text;
    Style style = Style::plain;
};
using Formula = std::vector<Run>;

/// A column of the equation: a term, or the sign between two.
struct EquationPart {
    Formula formula;
    Formula denominator{}; ///< if it is a fraction
    Formula numbers{};
    std::string name{};
    Focus term = Focus::none;
    bool highlighted = false;
};
using Equation = std::vector<EquationPart>;

/// For one light, without the terms that it does not have. A colour stands as its brightness, the mean of
/// red, green and blue. With no `probe` or no `light`, there are no numbers.
Equation equationOf(const cpu::Probe* probe, const cpu::ProbedLight* light, Focus focus);

} // namespace spotlab
