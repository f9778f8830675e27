#include "gl/calls.h"

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

#define NAMED(constant) (Constant{constant, #constant})

namespace spotlab::gl {
namespace {

constexpr float minShininess = 0.0001F;

constexpr std::array<Constant, maxLights> lightNames{NAMED(GL_LIGHT0), NAMED(GL_LIGHT1), NAMED(GL_LIGHT2),
                                                     NAMED(GL_LIGHT3), NAMED(GL_LIGHT4), NAMED(GL_LIGHT5),
                                                     NAMED(GL_LIGHT6), NAMED(GL_LIGHT7)};

template <typename Numbers>
Call withNumbers(Call call, const Numbers& numbers, const char* key, std::size_t index = 0,
                 int component = 0) {
    call.count = sizeof numbers / sizeof(float);
    std::copy_n(glm::value_ptr(numbers), call.count, call.numbers.begin());
    call.key = key;
    call.index = index;
    call.component = component;
    return call;
}

Call withNumbers(Call call, float number, const char* key, std::size_t index, int component = 0) {
    call = withNumbers(call, glm::vec2(number), key, index, component);
    call.count = 1;
    return call;
}

glm::vec4 opaque(glm::vec3 color) {
    return {color, 1};
}

void addLightModel(std::vector<Call>& calls, const Lighting& lighting, bool hasColorControl) {
    const auto truth = [](bool on) { return on ? NAMED(GL_TRUE) : NAMED(GL_FALSE); };
    calls.push_back({Function::enable, NAMED(GL_LIGHTING)});
    calls.push_back({Function::enable, NAMED(GL_NORMALIZE)}); // or scaled objects are lit wrongly
    calls.push_back(
        {Function::shadeModel, lighting.shadeModel == ShadeModel::flat ? NAMED(GL_FLAT) : NAMED(GL_SMOOTH)});
    calls.push_back(withNumbers({Function::lightModelfv, NAMED(GL_LIGHT_MODEL_AMBIENT)},
                                opaque(lighting.ambient), "ambient"));
    calls.push_back({Function::lightModeli, NAMED(GL_LIGHT_MODEL_LOCAL_VIEWER), truth(lighting.localViewer)});
    calls.push_back({Function::lightModeli, NAMED(GL_LIGHT_MODEL_TWO_SIDE), truth(lighting.twoSide)});
    if (hasColorControl)
        calls.push_back(
            {Function::lightModeli, NAMED(GL_LIGHT_MODEL_COLOR_CONTROL),
             lighting.separateSpecular ? NAMED(GL_SEPARATE_SPECULAR_COLOR) : NAMED(GL_SINGLE_COLOR)});
}

void addLamps(std::vector<Call>& calls, const Frame& frame, Attach attach) {
    for (const Lamp& lamp : frame.lamps) {
        if (lamp.attach != attach)
            continue;
        const auto add = [&](Constant parameter, const auto& numbers, const char* key, int component = 0) {
            calls.push_back(
                withNumbers({sizeof numbers == sizeof(float) ? Function::lightf : Function::lightfv,
                             lightNames[lamp.index], parameter},
                            numbers, key, lamp.index, component));
        };
        calls.push_back({Function::enable, lightNames[lamp.index]});
        add(NAMED(GL_POSITION), lamp.position, "position");
        add(NAMED(GL_SPOT_DIRECTION), lamp.direction, "direction");
        add(NAMED(GL_SPOT_CUTOFF), lamp.cutoff, "cutoff");
        add(NAMED(GL_SPOT_EXPONENT), lamp.exponent, "exponent");
        add(NAMED(GL_CONSTANT_ATTENUATION), lamp.attenuation[0], "attenuation", 0);
        add(NAMED(GL_LINEAR_ATTENUATION), lamp.attenuation[1], "attenuation", 1);
        add(NAMED(GL_QUADRATIC_ATTENUATION), lamp.attenuation[2], "attenuation", 2);
        add(NAMED(GL_AMBIENT), opaque(lamp.ambient), "ambient");
        add(NAMED(GL_DIFFUSE), opaque(lamp.diffuse), "diffuse");
        add(NAMED(GL_SPECULAR), opaque(lamp.specular), "specular");
    }
}

} // namespace

std::vector<Call> lightingCalls(const Frame& frame, bool hasColorControl) {
    std::vector<Call> calls;
    addLightModel(calls, frame.lighting, hasColorControl);

    calls.push_back({Function::matrixMode, NAMED(GL_MODELVIEW)});
    calls.back().comment = "glLight takes positions through the modelview matrix.";
    calls.push_back({Function::loadIdentity});
    calls.back().comment = "No camera yet: a light set here moves with the eye.";
    addLamps(calls, frame, Attach::camera);

    calls.push_back(withNumbers({Function::loadMatrixf}, frame.view.eyeFromWorld, nullptr));
    calls.back().comment =
        "The camera, as from " + lookAtText(frame.pose) + ".\nA light set now stays in the world.";
    addLamps(calls, frame, Attach::world);

    for (std::size_t i = 0; i < maxLights; ++i) {
        if (std::none_of(frame.lamps.begin(), frame.lamps.end(),
                         [&](const Lamp& lamp) { return lamp.index == i; }))
            calls.push_back({Function::disable, lightNames[i]});
    }
    return calls;
}

std::vector<Call> materialCalls(const Material& material, std::size_t object) {
    const auto call = [&](Constant parameter, const auto& numbers, const char* key) {
        return withNumbers({sizeof numbers == sizeof(float) ? Function::materialf : Function::materialfv,
                            NAMED(GL_FRONT_AND_BACK), parameter},
                           numbers, key, object);
    };
    std::vector<Call> calls{
        call(NAMED(GL_AMBIENT), opaque(material.ambient), "material.ambient"),
        call(NAMED(GL_DIFFUSE), opaque(material.diffuse), "material.diffuse"),
        call(NAMED(GL_SPECULAR), opaque(material.specular), "material.specular"),
        call(NAMED(GL_EMISSION), opaque(material.emission), "material.emission"),
        call(NAMED(GL_SHININESS), std::max(material.shininess, minShininess), "material.shininess")};
    if (material.shininess < minShininess)
        calls.back().comment = "In place of 0, at which Mesa's fixed function gets the highlight wrong.";
    return calls;
}

Table tableOf(const Call& call) {
    if (call.function == Function::lightf || call.function == Function::lightfv)
        return Table::light;
    return call.first.value == GL_FRONT_AND_BACK ? Table::object : Table::lighting;
}

} // namespace spotlab::gl
