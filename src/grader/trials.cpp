#include "grader/trials.h"

#include <fmt/format.h>

#include <array>

namespace spotlab {
namespace {

Light& lamp(Scene& scene) {
    return scene.lights.front();
}
Object& surface(Scene& scene) {
    return scene.objects.front();
}

/// A tilted wall of two triangles in a wide cone, with diffuse light alone. No two colours are alike, so
/// none can be taken for another.
Scene neutralScene(SpecularModel model) {
    Scene scene;
    scene.camera.position = {0, 0, 5};
    scene.camera.target = {0, 0, 0};
    scene.lighting.ambient = glm::vec3(0);
    scene.lighting.specularModel = model;
    Light& light = scene.lights.emplace_back();
    light.position = {0.4F, 0.3F, 3, 1};
    light.cutoff = 80;
    light.diffuse = {1, 0.9F, 0.7F};
    light.specular = glm::vec3(0);
    Object& wall = scene.objects.emplace_back();
    wall.shape = Shape::plane;
    wall.detail = 1;
    wall.scale = glm::vec3(4.5F);
    wall.rotation = {70, 15, 0};
    wall.ambient = {0.5F, 0.8F, 0.65F};
    wall.diffuse = {0.85F, 0.6F, 0.75F};
    wall.specular = {0.7F, 0.9F, 0.8F};
    wall.shininess = 12;
    return scene;
}

/// So small a patch that all of it is on the axis and at one distance.
void closeUp(Scene& scene, float distance) {
    scene.camera.fov = 0.2F;
    surface(scene).scale = glm::vec3(0.03F);
    lamp(scene).position = {0, 0, distance, 1};
}

void ball(Scene& scene, int detail) {
    surface(scene).shape = Shape::sphere;
    surface(scene).scale = glm::vec3(3.2F);
    surface(scene).detail = detail;
    lamp(scene).position = {1.5F, 1, 5, 1};
}

void highlightOnly(Scene& scene) {
    lamp(scene).diffuse = glm::vec3(0);
    lamp(scene).specular = {0.9F, 0.8F, 1};
}

void ambientOnly(Scene& scene) {
    lamp(scene).diffuse = glm::vec3(0);
    lamp(scene).ambient = {0.9F, 0.7F, 0.8F};
}

void narrowAndFading(Scene& scene) {
    lamp(scene).cutoff = 24;
    lamp(scene).exponent = 5;
    lamp(scene).attenuation = {1, 0.1F, 0.02F};
}

void lampOff(Scene& scene) {
    lamp(scene).enabled = false;
}

class TrialList {
public:
    explicit TrialList(SpecularModel model) : model_(model) {}

    Trial& add(std::string name, std::vector<std::string> needs, const std::function<void(Scene&)>& arrange,
               std::string finding, std::vector<Mistake> mistakes = {}) {
        Scene scene = neutralScene(model_);
        arrange(scene);
        return trials_.emplace_back(Trial{
            std::move(name), std::move(needs), std::move(scene), std::move(finding), std::move(mistakes),
            "Some of the lighting is still per vertex: it is right on a fine mesh and wrong on a coarse one. "
            "Interpolate only position and normal, and do the rest in the fragment shader."});
    }

    [[nodiscard]] bool phong() const { return model_ == SpecularModel::phong; }
    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> names;
        names.reserve(trials_.size());
        for (const Trial& trial : trials_)
            names.push_back(trial.name);
        return names;
    }

    std::vector<Trial> take() { return std::move(trials_); }

private:
    SpecularModel model_;
    std::vector<Trial> trials_;
};

void addUnlit(TrialList& list) {
    const auto lampless = [](Scene& s) {
        narrowAndFading(s);
        lamp(s).diffuse = glm::vec3(0);
    };
    list.add("darkness", {}, lampless,
             "There is light where every light is black. Take all colours from gl_LightSource[0], "
             "gl_LightModel and gl_FrontMaterial, and add no constant.");
    list.add(
        "scene-ambient", {"darkness"},
        [&](Scene& s) {
            lampless(s);
            s.lighting.ambient = {0.7F, 0.5F, 0.9F};
        },
        "The scene's ambient term is wrong or missing. It is gl_FrontMaterial.ambient * "
        "gl_LightModel.ambient, the same everywhere, whatever the lamp does.");
    list.add(
        "emission", {"darkness"},
        [&](Scene& s) {
            lampless(s);
            surface(s).emission = {0.3F, 0.5F, 0.2F};
        },
        "The emission term is wrong or missing. Add gl_FrontMaterial.emission everywhere, whatever the lamp "
        "does.");
}

void addDiffuse(TrialList& list) {
    list.add("diffuse", {"darkness"}, [](Scene& s) { closeUp(s, 1); },
             "The diffuse term is wrong even in the middle of the beam. It is max(dot(n, l), 0.0) times the "
             "material's and the light's diffuse colours; l points to the lamp, whose position is already in "
             "eye space.",
             {{lampOff, "Nothing is lit, even on the cone's axis. Check the cone test: dot(-l, axis), with "
                        "the minus sign, must be at least spotCosCutoff (spotCutoff is the angle in "
                        "degrees), and l points from the surface to the lamp."}});
    list.add(
        "distance", {"diffuse"},
        [](Scene& s) {
            closeUp(s, 1.6F);
            lamp(s).diffuse *= 0.6F;
        },
        "The light is right at distance 1 and wrong at other distances. Either the vector to the light is "
        "not normalised, or the attenuation does not come from the light's three terms.");
    list.add(
        "direction", {"distance"},
        [](Scene& s) {
            closeUp(s, 0);
            lamp(s).position = {0.6F, 0, 0.8F, 1};
            lamp(s).direction = {-0.6F, 0, -0.8F};
        },
        "The light is wrong when the lamp stands to one side. l is normalize(position.xyz - eyePosition), "
        "and the cone's axis is spotDirection, both in eye space.");
}

void addCone(TrialList& list) {
    const auto cutoffTimes = [](float factor) { return [=](Scene& s) { lamp(s).cutoff *= factor; }; };
    list.add(
        "cone", {"direction"}, [](Scene& s) { lamp(s).cutoff = 17; },
        "The cone's angle or edge is wrong. A point is lit, at full strength, exactly where dot(-l, axis) >= "
        "spotCosCutoff.",
        {{[](Scene& s) { lamp(s).cutoff = noCone; },
          "There is no cone: the light shines outside the cutoff angle too. Where dot(-l, axis) < "
          "spotCosCutoff the spot factor is 0."},
         {cutoffTimes(0.5F), "The cone's angle is half what it should be. The cutoff is already the "
                             "half-angle, from axis to rim."},
         {cutoffTimes(2),
          "The cone's angle is twice what it should be. The cutoff is the half-angle, from axis to rim."}});
    list.add(
        "other-cone", {"cone"}, [](Scene& s) { lamp(s).cutoff = 29; },
        "The cone's angle does not follow the light's cutoff. Read spotCosCutoff.");
    const auto tilted = [](float length) {
        return [=](Scene& s) {
            lamp(s).cutoff = 17;
            lamp(s).direction = length * glm::normalize(glm::vec3(-0.3F, -0.2F, -1));
        };
    };
    list.add("axis", {"cone"}, tilted(1),
             "The cone's axis is wrong. It is spotDirection, which is already in eye space.");
    list.add(
        "axis-length", {"axis"}, tilted(2.5F),
        "The cone's axis is not normalised. spotDirection keeps the length it was given, so normalise it.");
}

void addSurfaces(TrialList& list) {
    list.add(
        "wall", {"other-cone"}, [](Scene&) {},
        "The light is right on the cone's axis and wrong away from it. With an exponent of 0 the whole cone "
        "is at full strength, out to the angle of spotCosCutoff.");
    list.add(
            "normal", {"wall"}, [](Scene& s) { ball(s, 3); },
            "A curved surface is lit wrongly. Use the interpolated normal, in eye space, and normalise it.")
        .ifFinerPasses = "The normal is not normalised. Interpolation shortens it between vertices, so "
                         "normalise it again in the fragment shader.";
    list.add(
        "facing-away", {"wall", "axis", "scene-ambient"},
        [](Scene& s) {
            lamp(s).position.z = -3;
            lamp(s).direction.z = 1;
            s.lighting.ambient = glm::vec3(0.7F);
        },
        "A surface that faces away from the lamp gets negative light, or is lit from behind. Clamp with "
        "max(dot(n, l), 0.0).");
    for (const float exponent : {3.0F, 20.0F})
        list.add(fmt::format("exponent-{}", exponent), {"wall"},
                 [=](Scene& s) { lamp(s).exponent = exponent; },
                 "The spot exponent is used wrongly. The spot factor is pow(dot(-l, axis), spotExponent).",
                 {{[](Scene& s) { lamp(s).exponent = 0; },
                   "The spot exponent is ignored. The spot factor is pow(dot(-l, axis), spotExponent)."}});
}

void addAttenuation(TrialList& list) {
    const std::array<const char*, 3> terms{"constant", "linear", "quadratic"};
    const std::array<glm::vec3, 3> values{{{2, 0, 0}, {1, 0.4F, 0}, {1, 0, 0.15F}}};
    const std::array<const char*, 3> uses{"constantAttenuation", "linearAttenuation * d",
                                          "quadraticAttenuation * d * d"};
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const auto finding = [&](const char* fault) {
            return fmt::format(
                "The {} attenuation term is {}. The light is divided by a sum that includes {}{}.", terms[i],
                fault, uses[i], i > 0 ? ", where d is the distance from this point to the lamp" : "");
        };
        list.add(terms[i], {"wall"}, [&](Scene& s) { lamp(s).attenuation = values[i]; }, finding("wrong"),
                 {{[](Scene& s) {
                       lamp(s).attenuation = {1, 0, 0};
                   },
                   finding("left out")}});
    }
}

void addAmbientAndHighlight(TrialList& list) {
    const std::vector<std::string> beam{"cone", "exponent-3", "exponent-20", "linear", "quadratic"};
    const auto beamAnd = [&](const char* other) {
        std::vector<std::string> needs = beam;
        needs.emplace_back(other);
        return needs;
    };
    list.add("lamp-ambient", {"wall"}, ambientOnly,
             "The light's own ambient term is wrong or missing. It is gl_FrontMaterial.ambient * "
             "gl_LightSource[0].ambient.");
    list.add(
        "ambient-in-beam", beamAnd("lamp-ambient"),
        [](Scene& s) {
            ambientOnly(s);
            narrowAndFading(s);
        },
        "The light's own ambient term escapes the beam. Like the rest of that light, it is multiplied by the "
        "spot factor and the attenuation.");
    list.add(
        "ambient-behind", {"lamp-ambient", "axis"},
        [](Scene& s) {
            ambientOnly(s);
            lamp(s).position.z = -3;
            lamp(s).direction.z = 1;
        },
        "The light's own ambient term is missing on surfaces that face away. It does not depend on the "
        "normal.");

    const std::string formula = fmt::format(
        "It is pow(max({}, 0.0), shininess) times the material's and the "
        "light's specular colours, where {} and v is the unit vector to the eye.",
        list.phong() ? "dot(r, v)" : "dot(n, h)",
        list.phong()
            ? "r is reflect(-l, n)"
            : "the half vector h is normalize(l + v), found at each pixel and not read from halfVector,");
    const std::string finding = "The specular highlight is wrong. " + formula;
    const std::vector<Mistake> mistakes{
        {lampOff, "There is no specular highlight. " + formula},
        {[phong = list.phong()](Scene& s) {
             s.lighting.specularModel = phong ? SpecularModel::blinn : SpecularModel::phong;
         },
         list.phong()
             ? "The specular highlight uses Blinn's half vector, and Phong's reflection vector was asked for."
             : "The specular highlight uses Phong's reflection vector, and OpenGL uses Blinn's half vector, "
               "normalize(l + v)."}};
    list.add("highlight", {"wall"}, highlightOnly, finding, mistakes);
    list.add(
            "small-highlight", {"highlight", "normal"},
            [](Scene& s) {
                highlightOnly(s);
                ball(s, 6);
                surface(s).shininess = 45;
            },
            finding)
        .ifFinerPasses =
        "The highlight uses a normal that is not normalised. Interpolation shortens it between vertices.";
    list.add(
        "highlight-in-beam", beamAnd("small-highlight"),
        [](Scene& s) {
            highlightOnly(s);
            narrowAndFading(s);
            surface(s).shininess = 3;
        },
        "The specular highlight escapes the beam. Like the rest of that light, it is multiplied by the spot "
        "factor and the attenuation.");
    list.add(
        "highlight-behind", {"small-highlight", "axis"},
        [](Scene& s) {
            highlightOnly(s);
            ball(s, 24);
            surface(s).shininess = 2;
            lamp(s).position = {5, 0, -2, 1};
            lamp(s).direction = glm::normalize(glm::vec3(-5, 0, 2));
        },
        "There is a specular highlight on surfaces that face away from the lamp. Where dot(n, l) <= 0 it is "
        "0.");
}

void addWhole(TrialList& list, const std::vector<std::string>& needs) {
    list.add(
        "whole", needs,
        [](Scene& s) {
            ball(s, 12);
            narrowAndFading(s);
            s.camera.position = {3, 2, 4};
            s.lighting.ambient = {0.1F, 0.15F, 0.2F};
            surface(s).scale = {4, 1.6F, 2.6F};
            surface(s).emission = {0.05F, 0.02F, 0};
            lamp(s).position = {1, 2.5F, 3, 1};
            lamp(s).target = {0.3F, 0, 0};
            lamp(s).ambient = glm::vec3(0.2F);
            lamp(s).specular = {0.5F, 0.6F, 0.4F};
        },
        "Each term is right alone, but all together on a stretched object they are not. Add the terms up, "
        "and turn normals with gl_NormalMatrix.");
}

} // namespace

std::vector<Trial> trialsFor(SpecularModel model) {
    TrialList list(model);
    addUnlit(list);
    addDiffuse(list);
    addCone(list);
    addSurfaces(list);
    addAttenuation(list);
    addAmbientAndHighlight(list);
    addWhole(list, list.names());
    return list.take();
}

} // namespace spotlab
