#include "grader/blame/mistakes.h"

#include <fmt/format.h>

#include <cmath>

namespace spotlab::grader {
namespace {

using fmt::format;
using Conversion = double (*)(double cosine);

double radiansOf(double cosine) {
    return glm::radians(degreesOfCosine(cosine));
}

/// An angle of more than half a turn, as a threshold, lets everything through.
double cosineOfThreshold(double radians) {
    return std::cos(std::min(radians, glm::radians(180.0)));
}

/// Each of these turns the cutoff's cosine into the one that a shader with the mistake in effect compares
/// with.
void addUnits(MistakeList& list) {
    const auto misread = [&](const char* meaning, const char* finding, Conversion convert) {
        const std::string name = list.names.of({meaning});
        if (name.empty())
            return;
        const std::string other = list.names.of({"light.cos_cutoff"});
        const std::string advice = other.empty() || other == name ? "" : format(" {} is its cosine.", other);
        list.inValues(format(finding, name) + advice, [=](Values& v) {
            v.cosCutoff = convert(v.cosCutoff);
            v.cosInner = convert(v.cosInner);
        });
    };
    const char* degrees = "light.cutoff_degrees";
    misread(degrees, "The cutoff {} is in degrees, and cos() takes radians.",
            [](double c) { return std::cos(degreesOfCosine(c)); });
    misread(degrees, "The cutoff {} is in degrees, and is compared with an angle in radians.",
            [](double c) { return cosineOfThreshold(degreesOfCosine(c)); });
    misread(degrees, "The cutoff {} is an angle in degrees, and is compared with a cosine.", degreesOfCosine);
    misread(degrees, "The cutoff {} is turned into radians, and then compared with a cosine.", radiansOf);
    misread(degrees, "The cutoff {} is turned from degrees into radians twice.",
            [](double c) { return std::cos(glm::radians(radiansOf(c))); });
    misread(degrees, "The cutoff {} is in degrees, and goes through degrees() where it needs radians().",
            [](double c) { return std::cos(double(glm::degrees(float(degreesOfCosine(c))))); });
    misread(degrees, "The cutoff {} goes through sin() where it needs cos().",
            [](double c) { return std::sin(radiansOf(c)); });
    const char* radians = "light.cutoff_radians";
    misread(radians, "The cutoff {} is in radians, and is taken for degrees.",
            [](double c) { return std::cos(glm::radians(radiansOf(c))); });
    misread(radians, "The cutoff {} is an angle in radians, and is compared with a cosine.", radiansOf);
    misread(radians, "The cutoff {} is in radians already, and is turned into degrees.",
            [](double c) { return std::cos(degreesOfCosine(c)); });
    misread(radians, "The cutoff {} is turned into degrees, and compared with an angle in radians.",
            [](double c) { return cosineOfThreshold(degreesOfCosine(c)); });
    const char* cosine = "light.cos_cutoff";
    misread(cosine, "The cutoff {} is a cosine already, and is taken for an angle in radians.",
            [](double c) { return std::cos(c); });
    misread(cosine, "The cutoff {} is a cosine already, and is taken for an angle in degrees.",
            [](double c) { return std::cos(glm::radians(c)); });
    misread(cosine,
            "The cutoff {} is a cosine, and is turned into an angle that is then compared with a cosine.",
            radiansOf);
}

void addAngle(MistakeList& list) {
    for (const double cosine : {-1.0, 0.0})
        list.inValues("There is no cone: the light shines outside the cutoff angle too. There the spot "
                      "factor is 0.",
                      [=](Values& v) {
                          v.cosCutoff = cosine - 1e-5;
                          v.cosInner = cosine;
                      })
            .omission = true;
    list.add("There is no cone: the spot factor is 1 everywhere, outside the cutoff angle too.",
             [](Equation& e, Values&) {
                 for (Summand& summand : e.summands)
                     summand.cone = Confinement::none;
             })
        .omission = true;
    const auto scaled = [&](double factor, const char* finding) {
        list.inValues(finding,
                      [=](Values& v) {
                          v.setCone(factor * degreesOfCosine(v.cosCutoff),
                                    factor * degreesOfCosine(v.cosInner));
                      })
            .convention = true;
    };
    scaled(0.5, "The cone's angle is half what it should be. The cutoff is already the half-angle, from axis "
                "to rim.");
    scaled(2, "The cone's angle is twice what it should be. The cutoff is the half-angle, from axis to rim.");
    addUnits(list);
    list.set(&Equation::rim, Rim::inverted,
             "The cone's test is the wrong way round: light falls outside the cone and not inside. A smaller "
             "angle has a larger cosine.");

    const std::string axis = list.names.axis().empty() ? "the axis" : list.names.axis();
    const char* reversed =
        "The cone points backward: its axis, or the vector compared with it, has the wrong sign. l points to "
        "the lamp, so the cosine is dot(-l, axis), with the minus sign.";
    list.inValues(
        list.names.of({"light.toward"}).empty()
            ? reversed
            : format(
                  "The cone points backward: {} points toward the lamp, and has been given the wrong sign.",
                  axis),
        [](Values& v) { v.axis *= -1; });
    list.set(&Equation::doubleCone, true,
             "There is a second cone behind the lamp: the sign of the cone's cosine is lost.");
    list.set(&Equation::normalisesAxis, false,
             format("The cone's axis is not normalised. {} keeps the length that it was given.", axis));
    list.inValues(format("The cone's axis is wrong: it is always (0, 0, -1), and not {}.", axis),
                  [](Values& v) {
                      v.axis = {0, 0, -1};
                  });
    list.inValues(format("The cone's axis is wrong: it is always (0, -1, 0), and not {}.", axis),
                  [](Values& v) {
                      v.axis = {0, -1, 0};
                  });
    list.inValues(
        format("The cone's axis is wrong: {} is a direction, and is taken for a point to aim at.", axis),
        [](Values& v) { v.axis = normalized(v.axis - v.lamp); });
    list.inValues(
        format("The cone's axis is wrong: it comes from the lamp's position, and not from {}.", axis),
        [](Values& v) { v.axis = normalized(-v.lamp); });
    list.set(&Equation::forCone, LampVector::unnormalised,
             "In the cone's test, the vector to the light is not normalised.");
    list.set(&Equation::forCone, LampVector::toEye,
             "The cone's angle is measured from the eye, and should be from the lamp.");
    list.set(&Equation::forCone, LampVector::position,
             "In the cone's test, the lamp's position is used as a direction. Subtract the surface's "
             "position from it.");
}

void addRim(MistakeList& list) {
    const bool hard = list.right.rim == Rim::hard;
    const std::string inner = list.names.innerCutoff();
    const std::string outer = list.names.cutoff();
    const auto rim = [&](Rim value, const char* shape) {
        if (value != list.right.rim)
            list.set(&Equation::rim, value,
                     hard ? "The cone's edge is soft, and should be hard."
                          : format("The cone's soft edge has the wrong shape: it {}.", shape))
                .convention = true;
    };
    rim(Rim::fromAxis, "starts to fade at the axis");
    if (!hard) {
        const std::string wanted = inner.empty() ? "fade" : format("fade from {} to {}", inner, outer);
        list.set(&Equation::rim, Rim::hard,
                 format("The cone's edge is hard, and should be soft: its rim should {}.", wanted));
        list.add(
            format("The cone's edge is hard and at the inner cutoff. It should be soft: its rim should {}.",
                   wanted),
            [](Equation& e, Values& v) {
                e.rim = Rim::hard;
                v.cosCutoff = v.cosInner;
            });
    }
    if (inner.empty())
        return;
    rim(Rim::linear, "is linear in the cosine");
    rim(Rim::smoothstep, "is a smoothstep of the cosine");
    rim(Rim::linearInAngle, "is linear in the angle");
    rim(Rim::smoothstepInAngle, "is a smoothstep of the angle");
    list.set(&Equation::rim, Rim::notBelow,
             "The cone's soft edge is not clamped at 1, so the light goes on growing toward the axis.");
    list.set(&Equation::rim, Rim::notAbove,
             "The cone's soft edge is not clamped at 0, so there is negative light outside the cone.");
    list.set(&Equation::rim, Rim::unclamped, "The cone's soft edge is not clamped to the range from 0 to 1.");
    list.inValues(format("The cone's two cutoffs, {} and {}, are swapped.", inner, outer),
                  [](Values& v) { std::swap(v.cosInner, v.cosCutoff); });
    list.inValues(
        format("The cone's soft edge is measured from the inner cutoff {}, and not from {}.", inner, outer),
        [](Values& v) { v.cosCutoff = std::exchange(v.cosInner, 2 * v.cosInner - v.cosCutoff); });
    list.inValues(format("The cone's soft edge has the wrong sign in its width, which runs from {} to {}.",
                         outer, inner),
                  [](Values& v) { v.cosInner = 2 * v.cosCutoff - v.cosInner; });
}

void addExponent(MistakeList& list) {
    const std::string name = list.names.of({"light.exponent"});
    if (name.empty())
        return;
    const std::string advice = format(" The spot factor is the cone's cosine to the power {}.", name);
    const auto wrongly = [&](const std::string& how) {
        return format("The spot exponent is used wrongly: {}.", how) + advice;
    };
    list.inValues("The spot exponent is ignored." + advice, [](Values& v) { v.exponent = 0; }).omission =
        true;
    for (const int fixed : {1, 2, 3, 4, 5, 8, 10, 15, 16, 20, 30, 32, 40, 50, 64})
        list.inValues(format("The spot exponent is ignored, and about {} stands in its place.", fixed) +
                          advice,
                      [=](Values& v) { v.exponent = float(fixed); });
    list.inValues(wrongly("it is doubled, as if the spot factor were applied twice"),
                  [](Values& v) { v.exponent *= 2; });
    list.inValues(wrongly("it is halved"), [](Values& v) { v.exponent /= 2; });
    list.inValues(wrongly("the cosine is multiplied in once more"), [](Values& v) { v.exponent += 1; });
    list.inValues(wrongly("the material's shininess stands in its place"),
                  [](Values& v) { v.exponent = v.shininess; });
    list.set(&Equation::exponentMultiplies, true, wrongly("it multiplies the cosine"));
}

} // namespace

void addConeMistakes(MistakeList& list) {
    list.topics = {Topic::cone};
    list.add("The lamp lights nothing in any trial, not even a surface that it points straight at.",
             [](Equation& e, Values&) {
                 for (Summand& summand : e.summands)
                     summand.product.gain *=
                         summand.cone == Confinement::none && summand.product.term == Topic::ambient ? 1 : 0;
             })
        .omission = true;
    addAngle(list);
    addRim(list);
    addExponent(list);
}

void addAttenuationMistakes(MistakeList& list) {
    list.topics = {Topic::attenuation};
    list.add("The attenuation is left out: the light does not fade with distance.",
             [](Equation& e, Values& v) {
                 e.falloff = Falloff::divided;
                 v.attenuation = {1, 0, 0};
             })
        .omission = true;

    const std::array<const char*, 3> terms{"constant", "linear", "quadratic"};
    const std::array<const char*, 3> factors{"nothing", "d", "d * d"};
    for (int i = 0; i < 3; ++i) {
        const std::string name = list.names.coefficient(i);
        if (name.empty())
            continue;
        const std::string subject = format("The {} attenuation term", terms[std::size_t(i)]);
        list.inValues(format("{} is left out: {} is ignored.", subject, name),
                      [=](Values& v) { v.attenuation[i] = i == 0 ? 1 : 0; })
            .omission = true;
        if (i == 0)
            list.inValues(format("{} is left out, so the light is divided by too little: {} is ignored.",
                                 subject, name),
                          [](Values& v) { v.attenuation[0] = 0; });
        for (int other = 0; other < 3; ++other) {
            if (other != i)
                list.add(format("{} is wrong: {} is multiplied by {}, and should be by {}.", subject, name,
                                factors[std::size_t(other)], factors[std::size_t(i)]),
                         [=](Equation& e, Values&) { e.powers[i] = float(other); });
            if (other > i && !list.names.coefficient(other).empty())
                list.inValues(
                    format("In the attenuation, {} and {} are swapped.", name, list.names.coefficient(other)),
                    [=](Values& v) { std::swap(v.attenuation[i], v.attenuation[other]); });
        }
    }
    list.inValues(
        "The quadratic attenuation term is wrong: its coefficient is squared along with the distance.",
        [](Values& v) { v.attenuation[2] *= v.attenuation[2]; });
    list.add("The attenuation is applied twice.", [](Equation& e, Values&) {
        for (Summand& summand : e.summands)
            summand.attenuated *= 2;
    });

    list.set(&Equation::addedToSpot, true,
             "The attenuation and the cone's spot factor are added, and should be multiplied.")
        .topics = {Topic::cone, Topic::attenuation};

    const auto falloff = [&](Falloff value, const char* predicate, bool convention) {
        if (value != list.right.falloff)
            list.set(&Equation::falloff, value, format("The attenuation {}", predicate)).convention =
                convention;
    };
    falloff(Falloff::capped, "is capped at 1, and may exceed it.", true);
    if (list.right.falloff == Falloff::capped)
        falloff(Falloff::divided, "exceeds 1, and should be capped there.", false);
    falloff(Falloff::multiplied,
            "is upside down: the light is multiplied by the sum of its terms, and should be divided by it.",
            false);
    falloff(Falloff::termByTerm,
            "divides by the constant term alone. The sum of its terms needs parentheses.", false);
    falloff(Falloff::inverse, "is 1 / d, which is not what was asked for.", true);
    falloff(Falloff::inverseSquare, "is 1 / (d * d), which is not what was asked for.", true);
    falloff(Falloff::onePlusSquare, "is 1 / (1 + d * d), which is not what was asked for.", true);

    const auto distance = [&](Distance value, const char* what) {
        list.set(
            &Equation::distance, value,
            format("The attenuation uses {}, in place of the distance from the surface to the lamp.", what));
    };
    distance(Distance::toEye, "the distance from the surface to the eye");
    distance(Distance::lampToEye, "the distance from the lamp to the eye");
    distance(Distance::toOrigin, "the surface's distance from the origin");
    distance(Distance::lampToOrigin, "the lamp's distance from the origin");
    distance(Distance::one, "1, the length of a vector that is normalised already");
    distance(Distance::squared, "the square of the distance");
    distance(Distance::root, "the square root of the distance");
    distance(Distance::depth, "the difference in z alone");
}

} // namespace spotlab::grader
