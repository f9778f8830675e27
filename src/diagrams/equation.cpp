#include "diagrams/equation.h"

#include <fmt/format.h>
#include <glm/gtx/component_wise.hpp>

namespace spotlab {
namespace {

/// In `notation`, "_d" is a subscript, "#n" a vector, and "^s" a superscript that runs up to a space.
Formula formulaOf(std::string_view notation) {
    Formula formula;
    while (!notation.empty()) {
        const char mark = notation.front();
        const Run::Style style = mark == '_'   ? Run::Style::subscript
                                 : mark == '#' ? Run::Style::vector
                                 : mark == '^' ? Run::Style::superscript
                                               : Run::Style::plain;
        notation.remove_prefix(style == Run::Style::plain ? 0 : 1);
        const std::size_t length = style == Run::Style::plain ? notation.find_first_of("_#^")
                                   : mark == '^'              ? notation.find(' ')
                                                              : 1;
        formula.push_back({std::string(notation.substr(0, length)), style});
        notation.remove_prefix(formula.back().text.size());
    }
    return formula;
}

float brightnessOf(glm::vec3 color) {
    return glm::compAdd(color) / 3;
}

std::string textOf(float number) {
    return number < 100 ? fmt::format("{:.2f}", number) : fmt::format("{:.3g}", number);
}

} // namespace

Equation equationOf(const cpu::Probe* probe, const cpu::ProbedLight* light, Focus focus) {
    const bool known = probe != nullptr && probe->hit && light != nullptr;
    const cpu::Probe point = known ? *probe : cpu::Probe();
    const cpu::ProbedLight probed = known ? *light : cpu::ProbedLight();
    const Lamp& lamp = probed.lamp;
    const LightTerms& terms = probed.terms;
    const Material& material = point.point.material;

    Equation equation;
    const auto sign = [&](const char* text) {
        equation.push_back({{{text}}, {}, known ? Formula{{text}} : Formula()});
    };
    const auto term = [&](const char* name, Focus kind, std::string_view notation,
                          const std::string& numbers) {
        equation.push_back({formulaOf(notation),
                            {},
                            formulaOf(known ? numbers : ""),
                            name,
                            kind,
                            kind == focus && focus != Focus::none});
    };

    const float total = brightnessOf(point.shaded.color + point.shaded.specular);
    term("result", Focus::none, "I", textOf(total));
    sign("=");
    if (material.emission != glm::vec3(0)) {
        term("emission", Focus::none, "M_e", textOf(brightnessOf(material.emission)));
        sign("+");
    }
    term("ambient", Focus::ambient, "M_aA", textOf(brightnessOf(material.ambient * point.lighting.ambient)));
    sign("+");
    if (!known ||
        (lamp.positional() && (lamp.attenuation != glm::vec3(1, 0, 0) || focus == Focus::attenuation))) {
        term("attenuation", Focus::attenuation, "1", textOf(terms.attenuation));
        equation.back().denominator = formulaOf("k_c+k_ld+k_qd²");
        sign("·");
    }
    if (!known || lamp.hasCone()) {
        term("spot", Focus::spot, "(cos θ)^e",
             probed.inCone ? fmt::format("{:.3f}^{:g}", terms.cosAngle, lamp.exponent) : "0, outside");
        sign("·");
    }
    if (lamp.edge != Edge::hard || lamp.cookie || lamp.shadow) {
        term("beyond", Focus::none, "†", textOf(probed.edge * brightnessOf(probed.cookie) * probed.shadow));
        sign("·");
    }
    const bool multiplied = equation.back().formula.front().text == "·";
    if (multiplied)
        equation.back().formula.front().text = "(";
    if (multiplied && known)
        equation.back().numbers.front().text = "(";

    if (lamp.ambient != glm::vec3(0)) {
        term("ambient", Focus::ambient, "M_aL_a", textOf(brightnessOf(material.ambient * lamp.ambient)));
        sign("+");
    }
    term("diffuse", Focus::diffuse, "M_dL_d(#n·#l)",
         textOf(brightnessOf(material.diffuse * lamp.diffuse)) + " × " + textOf(std::max(terms.nDotL, 0.0F)));
    sign("+");
    const bool faces = terms.nDotL > 0 && terms.nDotH > 0;
    term("specular", Focus::specular,
         point.lighting.specularModel == SpecularModel::phong ? "M_sL_s(#r·#v)^s" : "M_sL_s(#n·#h)^s",
         textOf(brightnessOf(material.specular * lamp.specular)) + " × " +
             (faces ? fmt::format("{:.3f}^{:g}", terms.nDotH, material.shininess) : "0"));
    if (multiplied)
        sign(")");
    if (point.lights.size() > 1) {
        sign("+");
        const float own = brightnessOf(point.shaded.unlit + terms.ambient + terms.diffuse + terms.specular);
        term("other lights", Focus::none, "…", textOf(std::max(total - own, 0.0F)));
    }
    return equation;
}

} // namespace spotlab
