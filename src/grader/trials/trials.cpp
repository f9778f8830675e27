#include "grader/trials/trials.h"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace spotlab::grader {
namespace {

using Colors = std::vector<Color>;
using Arrange = std::function<void(Setup&)>;
using Groups = std::vector<std::string>;

template <typename List, typename Other>
List joined(List first, const Other& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Arrange cone(double cutoff) {
    return [=](Setup& s) { s.values.setCone(cutoff, 0.7 * cutoff); };
}

Arrange fading(glm::vec3 attenuation) {
    return [=](Setup& s) { s.values.attenuation = attenuation; };
}

Arrange lampAt(glm::vec3 direction, float distance = 1, float shininess = 12) {
    return [=](Setup& s) {
        s.placeLamp(distance * glm::normalize(direction));
        s.values.shininess = shininess;
    };
}

void asItIs(Setup& /*setup*/) {}

void beam(Setup& s) {
    s.values.setCone(26, 17);
    s.values.exponent = 5;
}

void keepSamples(Setup& setup, const std::function<bool(const Sample&)>& test) {
    Surface part = *setup.surface;
    part.samples.erase(std::remove_if(part.samples.begin(), part.samples.end(), std::not_fn(test)),
                       part.samples.end());
    setup.surface = std::make_shared<const Surface>(std::move(part));
}

/// Leaves only the samples that pass a test of their unit normal and the lamp's direction.
Arrange onlyWhere(bool (*test)(glm::vec3 n, glm::vec3 l)) {
    return [=](Setup& s) {
        keepSamples(
            s, [&](const Sample& sample) { return test(glm::normalize(sample.normal), -s.values.axis); });
    };
}

/// Small enough that a lamp which is wrongly moved by it still lights something.
glm::mat4 moved(glm::vec3 offset, glm::vec3 degrees, glm::vec3 scale = glm::vec3(1)) {
    return glm::scale(glm::translate(glm::mat4(1), offset) * rotationBy(degrees), scale);
}

class TrialList {
public:
    TrialList(Shader& solution, const Terms& terms) : solution_(solution), terms_(terms) {}

    std::vector<Trial> make(bool anyAxisLength) {
        addTerms();
        addCone(anyAxisLength);
        addAttenuation();
        addTermsInBeam();
        addTransforms();
        addWhole();
        return std::move(trials_);
    }

private:
    /// What the trials that follow have in common.
    struct Group {
        std::string name;
        Topic topic;
        std::string subject;
        SurfacePointer surface;
        Colors colors;
        Groups needs{};
        std::string base{};
    };

    Trial& add(const Arrange& arrange, const Arrange& then = asItIs) {
        Setup setup = neutralSetup(group_.surface);
        if (group_.surface == all_.wall || group_.surface == all_.coarseWall)
            setup.placeLamp({0.15F, 0.1F, 1.9F});
        if (group_.surface == all_.ball)
            setup.placeLamp({0.9F, 0.7F, 2.1F});
        setup.keepOnly(group_.colors);
        arrange(setup);
        then(setup);
        // What the solution ignores is not asked.
        setup.values.exponent = terms_.exponent ? setup.values.exponent : 0;
        setup.values.attenuation = glm::mix(glm::vec3(1, 0, 0), setup.values.attenuation, terms_.attenuation);

        const auto earlier = std::count_if(trials_.begin(), trials_.end(),
                                           [&](const Trial& trial) { return trial.group == group_.name; });
        Image expected = exposed(setup);
        return trials_.emplace_back(
            Trial{earlier == 0 ? group_.name : fmt::format("{}-{}", group_.name, earlier + 1), group_.name,
                  group_.topic, group_.subject, setup, std::move(expected), group_.needs, group_.base});
    }

    /// Dims or brightens the lights until the picture is neither clipped nor too dark to judge.
    Image exposed(Setup& setup) {
        Image picture = pictureOf(solution_, setup);
        for (int step = 0; step < 3; ++step) {
            const int peak = peakOf(coloringOf(picture), *setup.surface);
            if (peak <= tolerance || (peak >= 70 && peak < 255))
                break;
            for (const Color color : lightColors)
                setup.values[color] *= peak == 255 ? 0.6F : 2;
            picture = pictureOf(solution_, setup);
        }
        return picture;
    }

    /// `groups`, if `term` cannot be kept out of a picture with these colours.
    [[nodiscard]] Groups ifShowing(Topic term, const Colors& colors, const Groups& groups) const {
        return terms_.shows(term, colors) ? groups : Groups();
    }

    [[nodiscard]] Groups directLightIn(const Colors& colors) const {
        return joined(ifShowing(Topic::diffuse, colors, {"diffuse", "diffuse-sides", "facing-away"}),
                      ifShowing(Topic::specular, colors, {"highlight", "highlight-behind"}));
    }

    static std::string subjectOf(const Product& product) {
        const std::string name = nameOf(product);
        return name == "emission"        ? "The emission term"
               : name == "scene-ambient" ? "The scene's ambient term"
                                         : "The ambient term";
    }

    template <typename Action>
    void forEachAmbient(const Action& action) {
        for (const Product& product : terms_.products) {
            if (product.term == Topic::ambient)
                action(product, nameOf(product), Colors{product.light, product.material});
        }
    }

    void addTerms() {
        group_ = {"darkness",
                  Topic::ambient,
                  "With every light black, the picture",
                  all_.bead,
                  {Color::materialAmbient, Color::materialDiffuse, Color::materialSpecular}};
        const auto facingAway = onlyWhere([](glm::vec3 n, glm::vec3 l) { return glm::dot(n, l) < -0.3F; });
        add(lampAt({0.7F, 0.3F, -0.4F}), facingAway);
        forEachAmbient([&](const Product& product, const std::string& name, const Colors& colors) {
            group_ = {name, Topic::ambient, subjectOf(product), all_.bead, colors};
            add(lampAt({0.7F, 0.3F, -0.4F}), facingAway);
        });

        group_ = {"diffuse", Topic::diffuse, "The diffuse term", all_.bead, diffuse_};
        add(lampAt({0.9F, 0.3F, 0.3F}, 1, 60), onlyWhere([](glm::vec3 n, glm::vec3 l) {
                return glm::dot(n, l) > 0 && glm::dot(n, glm::normalize(l + glm::vec3(0, 0, 1))) < 0.8F;
            }));
        group_ = {"highlight", Topic::specular, "The specular highlight",
                  all_.bead,   specular_,       ifShowing(Topic::diffuse, specular_, {"diffuse"})};
        const auto lit = onlyWhere([](glm::vec3 n, glm::vec3 l) { return glm::dot(n, l) > 0.1F; });
        add(asItIs, lit);
        add(lampAt({-0.5F, 0.2F, 0.8F}, 1, 45), lit);
        add(lampAt({0.2F, -0.8F, 0.4F}, 1, 5), lit);
        group_ = {"diffuse-sides",
                  Topic::diffuse,
                  "The diffuse term",
                  all_.bead,
                  diffuse_,
                  joined(Groups{"diffuse"}, ifShowing(Topic::specular, diffuse_, {"highlight"}))};
        add(asItIs);
        add(lampAt({-0.7F, -0.5F, 0.2F}));
        // Negative light shows only against ambient light.
        const Colors both = joined(diffuse_, ambient_);
        group_ = {
            "facing-away",
            Topic::diffuse,
            "The diffuse term",
            all_.bead,
            both,
            joined(Groups{"diffuse", "diffuse-sides"}, ifShowing(Topic::specular, both, {"highlight"}))};
        add(lampAt({0.8F, 0.3F, 0.1F}, 1, 60));
        group_ = {
            "highlight-behind",
            Topic::specular,
            "The specular highlight",
            all_.bead,
            specular_,
            joined(Groups{"highlight"}, ifShowing(Topic::diffuse, specular_, {"diffuse", "facing-away"}))};
        add(lampAt({0.8F, 0.1F, -0.6F}, 1, 2));
        forEachAmbient([&](const Product& product, const std::string& name, const Colors& colors) {
            group_ = {name + "-lit", Topic::ambient, subjectOf(product),
                      all_.bead,     colors,         joined(Groups{name}, directLightIn(colors))};
            add(asItIs);
        });
        // With more colours than a term needs, to see whether it takes a wrong one.
        for (const Topic term : {Topic::ambient, Topic::diffuse, Topic::specular}) {
            group_ = {"colours", term, "", all_.bead, joined(terms_.colorsOf(term), lightColors)};
            add(asItIs).onlyHints = true;
            group_.colors = joined(terms_.colorsOf(term), materialColors);
            add(asItIs).onlyHints = true;
        }
    }

    void addCone(bool anyAxisLength) {
        group_ = {"distance",     Topic::attenuation, "With the lamp at a distance other than 1, its light",
                  all_.bead,      diffuse_,           {},
                  "diffuse-sides"};
        add(lampAt({0.62F, 0.33F, 0.71F}, 1.7F));
        add(lampAt({0.62F, 0.33F, 0.71F}, 0.6F));
        group_ = {"wall",    Topic::cone, "Away from the cone's axis, the light",
                  all_.wall, diffuse_,    joined(Groups{"distance"}, directLightIn(diffuse_))};
        add(asItIs);
        group_ = {"cone", Topic::cone, "The cone", all_.wall, diffuse_, {}, "wall"};
        for (const double cutoff : {17, 29, 24})
            add(cone(cutoff)).alsoShows = Topic::diffuse;
        // Only this tells a cutoff in the wrong unit from no cone, or from no light.
        group_.name = "pinhole";
        add(cone(0.45)).onlyHints = true;
        // And this one wide cone from another. 19.3 radians is 26°.
        group_ = {"wide-angles", Topic::cone, "", all_.wall, diffuse_, {}, "wall"};
        add(cone(19.3), [](Setup& s) {
            s.turnLamp(45);
            keepSamples(s, [&](const Sample& sample) { return degreesOffAxis(s.values, sample) < 86; });
        }).onlyHints = true;

        group_ = {"axis",    Topic::cone, "The cone's axis is wrong: with the lamp turned, the light",
                  all_.wall, diffuse_,    {"cone"},
                  "wall"};
        add(cone(17), [](Setup& s) { s.turnLamp(16); });
        if (anyAxisLength) {
            group_ = {"axis-length", Topic::cone, "With an axis that is not of unit length, the light",
                      all_.wall,     diffuse_,    {"cone", "axis"},
                      "wall"};
            add(cone(17), [](Setup& s) { s.values.axis *= 2.5F; });
        }
        group_ = {"behind-lamp", Topic::cone, "Behind the lamp, the picture",
                  all_.wall,     diffuse_,    {"cone", "axis"}};
        Trial& behind = add(cone(24), [](Setup& s) { s.values.axis *= -1; });
        behind.behindLamp = true;
        behind.onlyHints = terms_.shows(Topic::ambient, diffuse_);
        // Only here does a shader draw anything if its vector to the lamp is reversed.
        group_ = {"turned-away", Topic::cone, "", all_.bead, joined(ambient_, diffuse_)};
        Trial& away = add([](Setup& s) { s.values.axis *= -1; });
        away.behindLamp = away.onlyHints = true;

        group_ = {"exponent", Topic::cone, "The spot exponent is used wrongly: the light",
                  all_.wall,  diffuse_,    {},
                  "wall"};
        if (terms_.exponent) {
            add([](Setup& s) { s.values.exponent = 3; });
            add([](Setup& s) { s.values.exponent = 20; });
        }
    }

    void addAttenuation() {
        const std::array<const char*, 3> names{"constant", "linear", "quadratic"};
        const std::array<glm::vec3, 3> first{{{2, 0, 0}, {1, 0.4F, 0}, {1, 0, 0.25F}}};
        const std::array<glm::vec3, 3> second{{{1.3F, 0, 0}, {1, 0.9F, 0}, {1, 0, 0.08F}}};
        for (std::size_t i = 0; i < names.size(); ++i) {
            group_ = {
                names[i],  Topic::attenuation, fmt::format("With a {} attenuation term, the light", names[i]),
                all_.wall, diffuse_,           {},
                "wall"};
            if (terms_.attenuation[int(i)]) {
                add(fading(first[i]));
                add(fading(second[i]));
            }
        }
        group_ = {"attenuation", Topic::attenuation, "With all the attenuation's terms together, the light",
                  all_.wall,     diffuse_,           {"constant", "linear", "quadratic"},
                  "wall"};
        add(fading(allTerms));
        group_.name = "amplified";
        group_.subject = "With an attenuation factor above 1, the light";
        add(fading({0.35F, 0.05F, 0.02F}));
    }

    void addTermsInBeam() {
        group_ = {"viewer",  Topic::specular, "Away from the middle of the view, the specular highlight",
                  all_.wall, specular_,       joined(Groups{"distance", "wall"}, directLightIn(specular_))};
        const auto glossy = [](Setup& s) { s.values.shininess = 4; };
        add(glossy);
        const auto inBeam = [&](const std::string& name, Topic term, const std::string& subject,
                                const Colors& colors, const Groups& needs, const std::string& base) {
            group_ = {name + "-in-cone",
                      term,
                      subject + ", in a narrow cone,",
                      all_.wall,
                      colors,
                      joined(needs, Groups{"wall", "cone", "exponent"}),
                      base};
            add(glossy, beam).alsoShows = Topic::cone;
            group_ = {
                name + "-fading",
                term,
                subject + ", with attenuation,",
                all_.wall,
                colors,
                joined(needs, Groups{"distance", "wall", "constant", "linear", "quadratic", "attenuation"}),
                base};
            add(glossy, fading(allTerms)).alsoShows = Topic::attenuation;
        };
        inBeam("highlight", Topic::specular, "The specular highlight", specular_, {}, "viewer");
        forEachAmbient([&](const Product& product, const std::string& name, const Colors& colors) {
            inBeam(name, Topic::ambient, subjectOf(product), colors,
                   joined(Groups{name, name + "-lit"}, directLightIn(colors)), "");
            trials_.back().alsoShows = trials_[trials_.size() - 2].alsoShows = std::nullopt;
        });
    }

    void addTransforms() {
        const auto spotlit = [](Setup& s) {
            s.values.setCone(23, 15);
            s.values.attenuation = {0.8F, 0.1F, 0.05F};
            s.turnLamp(7);
        };
        const glm::mat4 camera = moved({0.5F, -0.3F, -0.4F}, {9, 13, 17});
        const glm::mat4 object = moved({-0.3F, 0.4F, 0.2F}, {-8, -6, 24});
        const auto under = [&](const glm::mat4& view, const glm::mat4& model, const char* subject) -> Trial& {
            Trial& trial = add(spotlit, [&](Setup& s) {
                s.values.eyeFromWorld = view;
                s.values.worldFromMesh = model;
            });
            trial.subject = subject;
            trial.sameAsBase = true;
            return trial;
        };
        // With the lamp behind the eye, most wrong vectors to it still light something, each in its own way.
        group_ = {"distant-lamp", Topic::transforms, "", all_.wall, diffuse_};
        add(cone(6), [](Setup& s) { s.placeLamp({0.3F, 0.2F, 10}); }).onlyHints = true;
        group_ = {"ball", Topic::transforms, "", all_.ball, diffuse_};
        add(spotlit).onlyHints = true;
        group_ = {"transforms", Topic::transforms, "", all_.ball, diffuse_, {}, "ball"};
        under(camera, glm::mat4(1),
              "Something is in the wrong space: once the view matrix is not the identity, the picture");
        under(glm::mat4(1), object,
              "Something is in the wrong space: once the model matrix is not the identity, the picture");
        under(camera, object, "With both a model and a view matrix, the picture");
        under(camera, glm::scale(object, glm::vec3(1.15F)),
              "Once the model matrix scales the object and its normals, the picture");
        under(camera, glm::scale(object, {1.5F, 0.7F, 1.05F}),
              "Once the model matrix stretches the object, which turns its normals, the picture");

        group_ = {"glossy-ball", Topic::specular, "", all_.ball, specular_};
        add(spotlit).onlyHints = true;
        group_ = {"moved-highlight", Topic::specular, "",           all_.ball,
                  specular_,         {"transforms"},  "glossy-ball"};
        under(camera, object, "Once the camera and the object have moved, the specular highlight").alsoShows =
            Topic::transforms;

        const Colors direct = joined(diffuse_, specular_);
        group_ = {"normal",
                  Topic::transforms,
                  "On a coarse mesh, where normals are interpolated, the light",
                  all_.coarseBead,
                  direct,
                  directLightIn(direct)};
        add(asItIs);
        group_ = {"coarse",
                  Topic::transforms,
                  "The lighting is not split between vertices and pixels as it should be. It is right on a "
                  "fine mesh, but on a coarse one it",
                  all_.coarseWall,
                  direct,
                  {"*"}};
        add(asItIs);
        add(beam, fading(allTerms)).alsoShows = Topic::attenuation;
    }

    void addWhole() {
        const Colors every = joined(joined(Colors(), lightColors), materialColors);
        group_ = {"whole",   Topic::diffuse, "Each term is right alone, but their sum",
                  all_.ball, every,          {"*"}};
        add(beam, [](Setup& s) {
            s.values.attenuation = allTerms;
            s.values[Color::sceneAmbient] *= 0.3F;
            s.values[Color::lightAmbient] *= 0.3F;
        });
    }

    static constexpr glm::vec3 allTerms{0.9F, 0.2F, 0.1F};

    Shader& solution_;
    const Terms& terms_;
    const Surfaces& all_ = surfaces();
    const Colors ambient_ = terms_.colorsOf(Topic::ambient);
    const Colors diffuse_ = colorsOr(Topic::diffuse, {Color::lightDiffuse, Color::materialDiffuse});
    const Colors specular_ = colorsOr(Topic::specular, {Color::lightSpecular, Color::materialSpecular});
    Group group_{};
    std::vector<Trial> trials_;

    [[nodiscard]] Colors colorsOr(Topic term, const Colors& usual) const {
        return terms_.colorsOf(term).empty() ? usual : terms_.colorsOf(term);
    }
};

} // namespace

bool Trial::needsGroupOf(const Trial& other) const {
    return std::any_of(needs.begin(), needs.end(),
                       [&](const std::string& need) { return need == "*" || need == other.group; });
}

std::vector<Trial> trialsFor(Shader& solution, const Terms& terms, bool anyAxisLength) {
    return TrialList(solution, terms).make(anyAxisLength);
}

} // namespace spotlab::grader
