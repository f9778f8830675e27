#include "grader/blame/mistakes.h"

#include <fmt/format.h>

namespace spotlab::grader {
namespace {

using fmt::format;
using glm::mat4;
using Matrix = mat4 (*)(const Values&);

mat4 linearPart(const mat4& matrix) {
    return mat4(glm::mat3(matrix));
}

mat4 forNormals(const mat4& matrix) {
    return mat4(normalMatrix(matrix));
}

/// A wrong step, as it looks from eye space.
struct Step {
    std::string how;
    Matrix matrix;
};

/// What may be done to a lamp that is in the right space already.
std::vector<Step> stepsForLamp(Space space) {
    const char* view = "by the view matrix";
    if (space == Space::eye)
        return {{"by the model-view matrix or its normal matrix",
                 [](const Values& v) { return v.eyeFromMesh(); }},
                {view, [](const Values& v) { return v.eyeFromWorld; }},
                {"by the model matrix", [](const Values& v) { return v.worldFromMesh; }},
                {"by the inverse of the model-view matrix",
                 [](const Values& v) { return glm::inverse(v.eyeFromMesh()); }},
                {"by the projection", [](const Values& v) { return v.clipFromEye * v.eyeFromMesh(); }}};
    return {{"by the model matrix or its normal matrix",
             [](const Values& v) { return v.eyeFromMesh() * glm::inverse(v.eyeFromWorld); }},
            {"by the model-view matrix",
             [](const Values& v) { return v.eyeFromWorld * v.eyeFromMesh() * glm::inverse(v.eyeFromWorld); }},
            {view, [](const Values& v) { return v.eyeFromWorld; }}};
}

void addLamp(MistakeList& list) {
    const Space space = list.names.space();
    const auto named = [](const char* what, const std::string& name) {
        return name.empty() ? what : format("{}, {},", what, name);
    };
    const std::string position = named("The lamp's position", list.names.lamp());
    const std::string axis = named("The cone's axis", list.names.axis());
    for (const Step& step : stepsForLamp(space)) {
        const Matrix matrix = step.matrix;
        const std::string twice = format("transformed a second time, {}, though in {} space already.",
                                         step.how, space == Space::eye ? "eye" : "world");
        list.inValues(format("{} is {}", position, twice),
                      [=](Values& v) { v.lamp = transformed(matrix(v), v.lamp); });
        list.inValues(format("{} is {} It is also taken for a point, with w = 1.", axis, twice),
                      [=](Values& v) { v.axis = normalized(transformed(matrix(v), v.axis)); });
        for (mat4 (*const kind)(const mat4&) : {linearPart, forNormals}) {
            list.inValues(format("{} is {}", position, twice),
                          [=](Values& v) { v.lamp = transformed(kind(matrix(v)), v.lamp); });
            for (const bool normalised : {true, false}) {
                const auto turn = [=](Equation& e, Values& v) {
                    v.axis = transformed(kind(matrix(v)), v.axis);
                    v.axis = normalised ? normalized(v.axis) : v.axis;
                    e.normalisesAxis = normalised;
                };
                list.add(format("{} is {}", axis, twice), turn).inValues = normalised;
                list.add("The lamp's position and axis are " + twice,
                         [=](Equation& e, Values& v) {
                             v.lamp = transformed(matrix(v), v.lamp);
                             turn(e, v);
                         })
                    .inValues = normalised;
            }
        }
    }
    if (space == Space::world) {
        const char* left = " is left in world space, while the rest is in eye space.";
        list.inValues(position + left,
                      [](Values& v) { v.lamp = transformed(glm::inverse(v.eyeFromWorld), v.lamp); });
        list.inValues(axis + left, [](Values& v) { v.axis = v.axis * glm::mat3(v.eyeFromWorld); });
        list.inValues(
            "The lamp's position and axis are left in world space, while the surface is in eye space.",
            [](Values& v) {
                v.lamp = transformed(glm::inverse(v.eyeFromWorld), v.lamp);
                v.axis = v.axis * glm::mat3(v.eyeFromWorld);
            });
        list.inValues(axis + " is transformed as a point, with w = 1. A direction has w = 0.",
                      [](Values& v) { v.axis = normalized(v.axis + glm::vec3(v.eyeFromWorld[3])); });
        list.inValues(position + " is transformed as a direction, with w = 0. A point has w = 1.",
                      [](Values& v) { v.lamp -= glm::vec3(v.eyeFromWorld[3]); });
    }
    list.inValues(position + " has the wrong sign.", [](Values& v) { v.lamp *= -1; });
    list.inValues(position + " is normalised, as if it were a direction.",
                  [](Values& v) { v.lamp = normalized(v.lamp); });
    list.inValues(position + " is ignored, and the light comes from the eye.",
                  [](Values& v) { v.lamp = glm::vec3(0); });

    const std::string asDirection =
        position + " is used as a direction. Subtract the surface's position from it.";
    for (const bool inCone : {true, false}) {
        for (const Distance distance : {Distance::toLamp, Distance::lampToEye}) {
            list.add(asDirection, [=](Equation& e, Values& v) {
                if (space == Space::world && inCone && distance == Distance::lampToEye)
                    e.pointError = {glm::vec4(0), glm::vec4(0), glm::vec4(0), v.eyeFromWorld[3]};
                e.forDiffuse = e.forHighlight = LampVector::position;
                e.forCone = inCone ? LampVector::position : e.forCone;
                e.distance = distance;
            });
        }
    }
}

void addLampVector(MistakeList& list) {
    const auto everywhere = [&](LampVector kind, const char* finding) {
        list.add(finding, [=](Equation& e, Values&) { e.forDiffuse = e.forHighlight = e.forCone = kind; });
        list.add(finding, [=](Equation& e, Values&) { e.forDiffuse = e.forHighlight = kind; });
    };
    everywhere(LampVector::reversed,
               "The vector to the light has the wrong sign: l points from the surface to the lamp.");
    everywhere(LampVector::unnormalised, "The vector to the light is not normalised.");
    everywhere(LampVector::axis,
               "The lamp's axis is used in place of the vector from the surface to the lamp.");
    list.topics = {Topic::diffuse};
    list.set(&Equation::forDiffuse, LampVector::unnormalised,
             "In the diffuse term, the vector to the light is not normalised.");
    list.set(&Equation::forDiffuse, LampVector::toEye,
             "The diffuse term uses the direction to the eye in place of the direction to the lamp.");
    list.set(
        &Equation::forDiffuse, LampVector::position,
        "The diffuse term uses the lamp's position as a direction. Subtract the surface's position from it.");
    list.set(&Equation::forDiffuse, LampVector::axis,
             "The diffuse term uses the lamp's axis in place of the vector from the surface to the lamp.");
    list.set(
        &Equation::forDiffuse, LampVector::reversed,
        "The diffuse term has the wrong sign in n·l: only surfaces that face away from the lamp are lit.");
    list.topics = {Topic::transforms};
}

void addPoint(MistakeList& list) {
    const bool world = list.names.space() == Space::world;
    const auto point = [&](const std::string& predicate, Matrix matrix) {
        list.add("The surface's position " + predicate,
                 [=](Equation& e, Values& v) { e.pointError = matrix(v); });
    };
    const char* untransformed = "is left in the mesh's own space: it is not transformed.";
    point(untransformed, [](const Values& v) { return glm::inverse(v.eyeFromMesh()); });
    point("is in world space, while the lamp is in eye space.",
          [](const Values& v) { return glm::inverse(v.eyeFromWorld); });
    point("lacks the model matrix.",
          [](const Values& v) { return v.eyeFromWorld * glm::inverse(v.eyeFromMesh()); });
    point("is taken after the projection, in clip space.", [](const Values& v) { return v.clipFromEye; });
    list.add("The surface's position is added to the lamp's, and should be subtracted from it.",
             [](Equation& e, Values&) {
                 e.pointError = mat4(glm::mat3(-1));
                 e.viewer = e.viewer == Viewer::local ? Viewer::reversed : e.viewer;
             });
    point("is transformed a second time.", [](const Values& v) { return v.eyeFromMesh(); });
    const char* asDirection = "is transformed as a direction, with w = 0, and so loses the translation.";
    point(asDirection,
          [](const Values& v) { return linearPart(v.eyeFromMesh()) * glm::inverse(v.eyeFromMesh()); });
    if (world) {
        point("is in eye space, while the lamp is in world space.",
              [](const Values& v) { return v.eyeFromWorld; });
        point(asDirection, [](const Values& v) {
            return v.eyeFromWorld * linearPart(v.worldFromMesh) * glm::inverse(v.eyeFromMesh());
        });
        point("is taken after the projection, in clip space.",
              [](const Values& v) { return v.eyeFromWorld * v.clipFromEye; });
    }
}

void addNormal(MistakeList& list) {
    const std::string matrix = list.names.of({"matrix.normal", "matrix.world_normal"});
    const std::string advice =
        format(" Normals take the inverse transpose{}.", matrix.empty() ? "" : ", which is " + matrix);
    const auto normal = [&](const std::string& predicate, Matrix eyeFromOwn) -> Mistake& {
        return list.add("The normal " + predicate, [=](Equation& e, Values& v) {
            e.wrongNormals = true;
            e.normalError = eyeFromOwn(v);
        });
    };
    normal("is transformed by the model or model-view matrix, as positions are, which is wrong for a "
           "stretched object." +
               advice,
           [](const Values& v) { return linearPart(v.eyeFromMesh()); })
        .convention = true;
    const std::string untransformed = "is left in the mesh's own space: it is not transformed." + advice;
    const char* inWorld = "is in world space, while the rest is in eye space.";
    const char* asPoint = "is transformed as a point, with w = 1. A direction has w = 0.";
    normal(untransformed, [](const Values&) { return mat4(1); });
    normal(list.names.space() == Space::world ? untransformed : "lacks the model matrix." + advice,
           [](const Values& v) { return linearPart(v.eyeFromWorld); });
    normal(inWorld, [](const Values& v) { return forNormals(v.worldFromMesh); });
    normal(inWorld, [](const Values& v) { return linearPart(v.worldFromMesh); });
    normal(asPoint, [](const Values& v) { return v.eyeFromMesh(); });
    normal("is transformed a second time.",
           [](const Values& v) { return forNormals(v.eyeFromMesh() * v.eyeFromMesh()); });
    normal("is transformed by the inverse, with no transpose, or is on the wrong side of its matrix.",
           [](const Values& v) { return linearPart(glm::inverse(v.eyeFromMesh())); });
    normal("is reversed.", [](const Values& v) { return -forNormals(v.eyeFromMesh()); });
    if (list.names.space() == Space::world) {
        normal("is in eye space, while the lamp is in world space.",
               [](const Values& v) { return forNormals(v.eyeFromWorld * v.eyeFromMesh()); });
        normal(asPoint, [](const Values& v) { return linearPart(v.eyeFromWorld) * v.worldFromMesh; });
        normal("is transformed by the inverse, with no transpose, or is on the wrong side of its matrix.",
               [](const Values& v) { return linearPart(v.eyeFromWorld * glm::inverse(v.worldFromMesh)); });
    }
    const bool perVertex = list.right.perVertex == PerVertex::everything;
    const std::string unnormalised = perVertex ? "The normal is not normalised after it is transformed."
                                               : "The normal is not normalised. Interpolation shortens it "
                                                 "between vertices, so normalise it in the fragment shader.";
    list.set(&Equation::normalising, Normalising::perVertex, unnormalised).convention = true;
    list.set(&Equation::normalising, Normalising::never, unnormalised).convention = true;
}

} // namespace

void addSpaceMistakes(MistakeList& list) {
    list.topics = {Topic::transforms};
    addLamp(list);
    addLampVector(list);
    addPoint(list);
    addNormal(list);

    const bool perVertex = list.right.perVertex == PerVertex::everything;
    list.set(&Equation::perVertex, PerVertex::everything,
             "The lighting is still per vertex. Interpolate only position and normal, and do the rest in the "
             "fragment shader.")
        .convention = true;
    list.set(&Equation::perVertex, PerVertex::vectors,
             perVertex ? "The lighting is done per pixel, and per vertex was asked for."
                       : "Some of the lighting is still per vertex: the vectors to the lamp and the eye are "
                         "normalised before they are interpolated.")
        .convention = true;
    list.set(&Equation::perVertex, PerVertex::nothing,
             perVertex ? "The lighting is done per pixel, and per vertex was asked for."
                       : "The vectors to the lamp and the eye are found at each pixel, and interpolated ones "
                         "were asked for.");
}

} // namespace spotlab::grader
