#include "grader/blame/mistakes.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spotlab::grader {
namespace {

using fmt::format;

/// The mistakes in one summand of the right answer.
class SummandMistakes {
public:
    SummandMistakes(MistakeList& list, std::size_t index)
        : list_(list), index_(index), right_(list.right.summands[index]), product_(right_.product) {
        list.topics = {product_.term};
        const std::string name = nameOf(product_);
        subject_ = name == "emission"           ? "The emission term"
                   : name == "scene-ambient"    ? "The scene's ambient term"
                   : name == "specular"         ? "The specular highlight"
                   : name == "diffuse"          ? "The diffuse term"
                   : list.names.fixedFunction() ? "The light's own ambient term"
                                                : "The ambient term";
        addColors();
        addFacing();
        addBeam();
    }

private:
    Mistake& add(const std::string& predicate, const std::function<void(Summand&)>& make) {
        return list_.add(subject_ + " " + predicate,
                         [index = index_, make](Equation& e, Values&) { make(e.summands[index]); });
    }

    [[nodiscard]] std::string colorsOf(const Product& product) const {
        const std::string light = list_.names.of(product.light, true);
        const std::string material = list_.names.of(product.material, true);
        return light.empty() || light == material ? material
               : material.empty()                 ? light
                                                  : light + " times " + material;
    }

    void addColors() {
        const std::string colors = colorsOf(product_);
        const std::string advice = colors.empty() ? "" : format(" Its colour comes from {}.", colors);
        Mistake& missing = add("is missing." + advice, [](Summand& s) { s.product.gain *= 0; });
        missing.omission = true;
        if (product_.term == Topic::specular)
            missing.finding = "There is no specular highlight." + advice;
        add("is twice as strong as it should be, as if added twice.",
            [](Summand& s) { s.product.gain *= 2; });
        if (product_.gain != glm::vec3(1))
            add("lacks the constant factor that scales it.",
                [](Summand& s) { s.product.gain = glm::vec3(1); });
        if (!colors.empty())
            add(format("is not multiplied by {}.", colors),
                [](Summand& s) { s.product.light = s.product.material = Color::white; });

        for (Color Product::*member : {&Product::light, &Product::material}) {
            const std::string own = list_.names.of(product_.*member);
            if (!own.empty())
                add(format("is not multiplied by {}.", own),
                    [=](Summand& s) { s.product.*member = Color::white; });
            for (const Color color : member == &Product::light ? lightColors : materialColors) {
                const std::string other = list_.names.of(color);
                if (other.empty())
                    continue;
                add(format(color == product_.*member ? "is multiplied by {} twice."
                                                     : "is multiplied by {}, and should not be.",
                           other),
                    [=](Summand& s) { s.again = color; });
                if (!own.empty() && color != product_.*member)
                    add(format("uses {} in place of {}.", other, own),
                        [=](Summand& s) { s.product.*member = color; });
            }
        }
        for (const Summand& other : list_.right.summands) {
            const Product theirs = other.product;
            if (theirs.light != product_.light && theirs.material != product_.material &&
                theirs.light != Color::white)
                add(format("uses {} in place of {}.", colorsOf(theirs), colors), [=](Summand& s) {
                    s.product.light = theirs.light;
                    s.product.material = theirs.material;
                });
        }
    }

    void addFacing() {
        const auto facing = [&](Facing value, const std::string& predicate) {
            if (value != right_.facing)
                add(predicate, [=](Summand& s) { s.facing = value; }).convention = true;
        };
        if (product_.term == Topic::diffuse) {
            facing(Facing::gated,
                   "lacks the factor n·l, so it does not depend on the angle at which light arrives.");
            facing(Facing::ignored, "lacks the factor n·l, so it does not depend on the normal.");
            facing(Facing::unclamped, "gives negative light to surfaces that face away from the lamp. Clamp "
                                      "n·l with max(dot(n, l), 0.0).");
            facing(Facing::absolute,
                   "lights surfaces from behind, as abs(n·l) does. Clamp n·l with max(dot(n, l), 0.0).");
            facing(Facing::reversed,
                   "has the wrong sign in n·l: only surfaces that face away from the lamp are lit.");
            facing(Facing::squared, "is multiplied by n·l twice.");
            facing(Facing::halfLambert, "uses (n·l + 1) / 2 in place of max(n·l, 0).");
            facing(Facing::clamped, "uses max(n·l, 0), which is not the factor that was asked for.");
            return;
        }
        facing(Facing::clamped, "is multiplied by n·l, and should not be.");
        facing(Facing::unclamped, "is multiplied by n·l, and should not be.");
        const bool scaled = right_.facing == Facing::clamped;
        facing(Facing::gated,
               scaled ? "is not multiplied by n·l."
                      : "is missing on surfaces that face away from the lamp. It should not depend on n·l.");
        facing(Facing::ignored,
               scaled ? "is not multiplied by n·l."
                      : "shows on surfaces that face away from the lamp. Where dot(n, l) <= 0 it is 0.");
    }

    void addBeam() {
        // The cone and the attenuation are one factor to many students, so each pair of values is a mistake.
        for (const Confinement cone : {Confinement::none, Confinement::spot, Confinement::twice,
                                       Confinement::rimOnly, Confinement::outsideOnly}) {
            for (const int step : {0, 1, 2}) {
                const int attenuated =
                    (right_.attenuated + step) % 3; // the right count first, which claims least
                std::vector<std::string> faults;
                if (cone != right_.cone)
                    faults.emplace_back(faultOf(cone));
                if (attenuated != right_.attenuated)
                    faults.emplace_back(attenuated == 0 ? "is not multiplied by the attenuation"
                                        : right_.attenuated == 0
                                            ? "is multiplied by the attenuation, which should not affect it"
                                            : "is multiplied by the attenuation twice");
                // Where the diffuse term is all that a student has, two faults in it are the cone's and the
                // attenuation's.
                const bool ofTheBeam = product_.term == Topic::diffuse && faults.size() > 1;
                if (faults.empty() || ofTheBeam || (attenuated == 2 && right_.attenuated == 0))
                    continue;
                Mistake& mistake = add(format("{}.", fmt::join(faults, ", and ")), [=](Summand& s) {
                    s.cone = cone;
                    s.attenuated = attenuated;
                });
                mistake.convention = faults.size() == 1 && attenuated < 2 && cone != Confinement::twice;
            }
        }
    }

    [[nodiscard]] const char* faultOf(Confinement cone) const {
        if (cone == Confinement::none)
            return "escapes the beam: it is not multiplied by the spot factor";
        if (cone == Confinement::outsideOnly)
            return "is added only outside the cone";
        if (right_.cone == Confinement::none)
            return "is confined to the cone, when it should reach everywhere";
        return cone == Confinement::twice ? "is multiplied by the spot factor twice"
               : cone == Confinement::rimOnly
                   ? "is cut off outside the cone, but not multiplied by the spot factor within it"
                   : "is multiplied by the spot factor, which should only cut it off";
    }

    MistakeList& list_;
    std::size_t index_;
    Summand right_;
    Product product_;
    std::string subject_;
};

} // namespace

void addTermMistakes(MistakeList& list) {
    for (std::size_t i = 0; i < list.right.summands.size(); ++i)
        const SummandMistakes added(list, i);

    for (std::size_t i = 1; i < Values().colors.size(); ++i) {
        const auto color = Color(i);
        list.topics.clear();
        for (const Summand& summand : list.right.summands) {
            if (summand.product.light == color || summand.product.material == color)
                list.topics.push_back(summand.product.term);
        }
        if (const std::string name = list.names.of(color); !name.empty() && !list.topics.empty())
            list.inValues(format("Nothing is multiplied by {}.", name),
                          [=](Values& v) { v[color] = glm::vec3(1); });
    }

    list.topics = {Topic::ambient};
    const char* outside = "Pixels outside the cone are {}, and should keep the ambient light.";
    list.set(&Equation::blackOutsideCone, true, format(outside, "discarded")).discards = true;
    if (std::count_if(list.right.summands.begin(), list.right.summands.end(),
                      [](const Summand& s) { return s.cone == Confinement::none; }) > 1)
        list.set(&Equation::blackOutsideCone, true, format(outside, "black")).omission = true;

    list.topics = {Topic::ambient, Topic::diffuse, Topic::specular};
    if (list.right.gamma == 1)
        list.set(&Equation::gamma, 2.2F, "The colour is gamma-corrected, which was not asked for.");
    else
        list.set(&Equation::gamma, 1.0F, "The colour is not gamma-corrected.");
}

void addHighlightMistakes(MistakeList& list) {
    list.topics = {Topic::specular};
    const bool phong = list.right.highlight == Highlight::phong;
    const auto highlight = [&](Highlight value, const char* predicate) -> Mistake& {
        return list.set(&Equation::highlight, value, format("The specular highlight {}", predicate));
    };
    highlight(phong ? Highlight::blinn : Highlight::phong,
              phong ? "uses Blinn's half vector, and Phong's reflection vector was asked for."
                    : "uses Phong's reflection vector, and Blinn's half vector was asked for.")
        .convention = true;
    highlight(Highlight::halved, "uses a half vector that is not normalised: (l + v) / 2 is shorter than 1.");
    highlight(Highlight::unnormalised, "uses a half vector that is not normalised: l + v is longer than 1.");
    highlight(Highlight::perLamp,
              "uses one half vector for all points, as `halfVector` is. Find it at each pixel.");
    highlight(Highlight::reflectedAgainstNormal,
              "compares the reflection vector with l, and not with the direction to the eye.");
    highlight(Highlight::halfAgainstView,
              "compares the half vector with the direction to the eye, and not with the normal.");
    highlight(Highlight::nDotL, "raises n·l to the power, and so ignores where the eye is.");
    highlight(Highlight::nDotV, "raises n·v to the power, and so ignores where the lamp is.");
    list.set(&Equation::absoluteHighlight, true,
             "The specular highlight comes from a dot product that is not clamped at 0.");

    // With Phong's model, reversing either vector draws the same.
    const char* sign = "The specular highlight has the wrong sign: the reflection vector or the direction to "
                       "the eye is reversed. reflect() takes -l, the direction in which light travels.";
    list.set(&Equation::forHighlight, LampVector::reversed,
             phong ? sign : "The specular highlight has the wrong sign in its half vector: l is reversed.");
    list.set(&Equation::viewer, Viewer::reversed,
             phong ? sign
                   : "The specular highlight has the wrong sign in its half vector: the direction to the eye "
                     "is reversed.");
    list.set(
        &Equation::viewer, Viewer::infiniteReversed,
        "The specular highlight has the wrong sign: it uses (0, 0, -1), which points away from the eye.");
    list.set(&Equation::forHighlight, LampVector::unnormalised,
             "The specular highlight uses a vector to the light that is not normalised.");
    list.set(&Equation::forHighlight, LampVector::axis,
             "The specular highlight uses the lamp's axis in place of the vector to the lamp.");
    list.set(&Equation::viewer, Viewer::unnormalised,
             "The specular highlight uses a direction to the eye that is not normalised.");
    list.set(&Equation::viewer, Viewer::cameraPosition,
             "The specular highlight uses the camera's position as a direction. Subtract the surface's "
             "position from it.");
    if (list.right.viewer == Viewer::local)
        list.set(&Equation::viewer, Viewer::infinite,
                 "The specular highlight uses (0, 0, 1) as the direction to the eye, which should differ "
                 "from point to point.")
            .convention = true;
    else
        list.set(&Equation::viewer, Viewer::local,
                 "The specular highlight uses each point's own direction to the eye, and (0, 0, 1) was asked "
                 "for.");
    list.add("The specular highlight is seen from the world's origin, and not from the camera.",
             [](Equation& e, Values& v) { e.eye = v.eyeFromWorld[3]; });
    list.add(
        "The specular highlight takes the camera's position in world space, and the surface's in eye space.",
        [](Equation& e, Values& v) { e.eye = glm::inverse(v.eyeFromWorld)[3]; });

    const std::string name = list.names.of({"material.shininess"});
    const std::string shininess = name.empty() ? "the shininess" : name;
    for (const int fixed : {0,  1,  2,  3,  4,  5,  6,  8,  10, 12,  15,  16,  20,  24,  25,
                            30, 32, 40, 48, 50, 60, 64, 80, 96, 100, 120, 128, 150, 200, 256})
        list.inValues(format("The specular highlight has a fixed shininess of about {}{}.", fixed,
                             name.empty() ? ", which is not the one asked for" : ", and ignores " + name),
                      [=](Values& v) { v.shininess = std::max(float(fixed), 1e-4F); })
            .convention = true;
    for (const float factor : {0.25F, 0.3F, 0.5F, 2.0F, 4.0F, 128.0F})
        list.inValues(format("The specular highlight's power is {} times {}.", factor, shininess),
                      [=](Values& v) { v.shininess *= factor; })
            .convention = true;
    list.inValues(format("The specular highlight's power is the spot exponent, in place of {}.", shininess),
                  [](Values& v) { v.shininess = std::max(v.exponent, 1e-4F); });
    list.set(&Equation::shininessMultiplies, true,
             format("The specular highlight is multiplied by {}, and not raised to that power.", shininess));
}

} // namespace spotlab::grader
