#include "scene/keys.h"

#include "scene/key_builder.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

std::string checkCutoff(const Value& value) {
    const float cutoff = std::get<float>(value);
    if ((cutoff >= 0 && cutoff <= 90) || cutoff == noCone)
        return {};
    std::string rule = fmt::format("cutoff must be from 0 to 90, or 180 for no cone, not {}", cutoff);
    if (cutoff < 0 || cutoff > noCone)
        return rule;
    return fmt::format("{}. It is the half-angle, from axis to rim: for a full angle of {} degrees write {}",
                       rule, cutoff, cutoff / 2);
}

bool isZero(glm::vec3 vector) {
    return glm::length(vector) < 1e-15F;
}

std::string checkDirection(const Value& value) {
    return isZero(std::get<glm::vec3>(value))
               ? "direction is zero, which points nowhere; [0, -1, 0] is straight down"
               : "";
}

std::string checkUp(const Value& value) {
    return isZero(std::get<glm::vec3>(value)) ? "up is zero, which points nowhere; [0, 1, 0] is usual" : "";
}

std::string checkPosition(const Value& value) {
    const auto position = std::get<glm::vec4>(value);
    if (position.w != 0 && position.w != 1)
        return fmt::format("the fourth number of position must be 1 (positional) or 0 (directional), not {}. "
                           "If you meant three numbers, check for a decimal comma",
                           position.w);
    if (position.w == 0 && isZero(position))
        return "the position of a directional light is the direction toward it, and cannot be zero; "
               "[0, 1, 0, 0] is overhead";
    return {};
}

std::string checkAttenuation(const Value& value) {
    return isZero(std::get<glm::vec3>(value))
               ? "attenuation is all zero, which divides the light by zero; [1, 0, 0] is no attenuation"
               : "";
}

std::string checkScale(const Value& value) {
    const glm::vec3 size = glm::abs(std::get<glm::vec3>(value));
    return glm::any(glm::lessThan(size, glm::vec3(1e-8F)))
               ? "scale is zero, or too near it, which leaves no surface to light; 1 keeps an axis as it is"
               : "";
}

std::string checkDetail(const Value& value) {
    return std::get<float>(value) > 1e6F ? fmt::format("this detail is far over {}", triangleLimit) : "";
}

constexpr Range unit{0, 1};
constexpr Range positive{1e-12F, anyCoordinate.max};
constexpr Range notNegative{0, anyCoordinate.max};
constexpr Range bright{0, 1e6F};
constexpr Range power{0, 128};

// clang-format off
std::vector<Key> makeKeys() {
    return {
        key<&Scene::title>("title", Kind::text, "What the window and the menu call it"),
        key<&Scene::refine>("refine", Kind::real, "Multiplies the detail of every object").range(positive).slider({0.125F, 32}),
        key<&Scene::background>("background", Kind::color, "The colour where there is no object").range(unit).gl("glClearColor"),
        key<&Scene::timeOffset>("time_offset", Kind::real, "Seconds added to the clock and to --time"),

        key<&Camera::position>("position", Kind::vector, "Where the eye is; left out, it frames the objects").gl("gluLookAt"),
        key<&Camera::target>("target", Kind::vector, "The point looked at; left out, the middle of the objects").gl("gluLookAt"),
        key<&Camera::up>("up", Kind::vector, "Which way is up in the picture").rule(checkUp).gl("gluLookAt"),
        key<&Camera::fov>("fov", Kind::real, "The vertical field of view").range({0.01F, 179.9F}).slider({10, 120}).gl("gluPerspective"),
        key<&Camera::nearPlane>("near", Kind::real, "Nothing nearer is drawn; left out, fitted to the objects").range(positive).gl("gluPerspective"),
        key<&Camera::farPlane>("far", Kind::real, "Nothing farther is drawn; left out, fitted to the objects").range(positive).gl("gluPerspective"),
        key<&Camera::minAspect>("min_aspect", Kind::real, "In a picture whose width / height is less, the view widens so that the sides stay in it").range({0, 10}).slider({0, 3}),
        key<&Camera::mode>("mode", Kind::choice, "Whether a drag circles the target, or turns the head of someone on foot").choices({"orbit", "walk"}),
        key<&Camera::eyeHeight>("eye_height", Kind::real, "The height of the walker's eye, which sets their stride and speed too").range(positive),

        key<&Lighting::ambient>("ambient", Kind::color, "Light that reaches everything, from no lamp").range(bright).gl("GL_LIGHT_MODEL_AMBIENT"),
        key<&Lighting::localViewer>("local_viewer", Kind::flag, "Highlights use the true direction to the eye, not (0, 0, 1)").gl("GL_LIGHT_MODEL_LOCAL_VIEWER"),
        key<&Lighting::twoSide>("two_side", Kind::flag, "Back faces are lit with their normals reversed").gl("GL_LIGHT_MODEL_TWO_SIDE"),
        key<&Lighting::separateSpecular>("separate_specular", Kind::flag, "Highlights are added after the texture, which then cannot darken them").gl("GL_LIGHT_MODEL_COLOR_CONTROL"),
        key<&Lighting::shadeModel>("shade_model", Kind::choice, "Flat gives a triangle the colour of its last vertex, in the per-vertex view only").choices({"smooth", "flat"}).gl("glShadeModel"),
        key<&Lighting::specularModel>("specular_model", Kind::choice, "Blinn's half vector or Phong's reflection vector").choices({"blinn", "phong"}).beyondGl(),

        key<&Light::name>("name", Kind::text, "What the window calls it"),
        key<&Light::label>("label", Kind::flag, "Whether its name is written beside its pool of light"),
        key<&Light::enabled>("enabled", Kind::flag, "Whether it is on").gl("glEnable"),
        key<&Light::position>("position", Kind::position, "Where it is; with a fourth number of 0, the direction toward a light infinitely far away").rule(checkPosition).gl("GL_POSITION"),
        key<&Light::direction>("direction", Kind::vector, "The cone's axis").rule(checkDirection).alternative("target").gl("GL_SPOT_DIRECTION"),
        key<&Light::target>("target", Kind::vector, "A point to aim at").alternative("direction"),
        key<&Light::attach>("attach", Kind::choice, "With camera, position and aim are in eye space, as a flashlight's are").choices({"world", "camera"}),
        key<&Light::cutoff>("cutoff", Kind::real, "The angle from the axis to the rim, up to 90; 180 is no cone").range({0, noCone}).slider({0, 90}).rule(checkCutoff).gl("GL_SPOT_CUTOFF"),
        key<&Light::exponent>("exponent", Kind::real, "How fast the light fades away from the axis").range(power).slider(power).gl("GL_SPOT_EXPONENT"),
        key<&Light::attenuation>("attenuation", Kind::vector, "The constant, linear and quadratic terms of the fade with distance").range(notNegative).slider(unit).rule(checkAttenuation).alternative("range").gl("GL_*_ATTENUATION"),
        key<&Light::range>("range", Kind::real, "A distance r that stands for the attenuation [1, 4.5/r, 75/r²]").range({1e-5F, anyCoordinate.max}).alternative("attenuation"),
        key<&Light::ambient>("ambient", Kind::color, "Its light on surfaces whichever way they face").range(bright).gl("GL_AMBIENT"),
        key<&Light::diffuse>("diffuse", Kind::color, "Its light on surfaces that face it").range(bright).gl("GL_DIFFUSE"),
        key<&Light::specular>("specular", Kind::color, "Its light in highlights").range(bright).gl("GL_SPECULAR"),
        key<&Light::edge>("edge", Kind::choice, "How the light ends at the rim").choices({"hard", "linear", "smoothstep"}).beyondGl(),
        key<&Light::innerCutoff>("inner_cutoff", Kind::real, "The angle at which a soft edge starts, at most cutoff").range({0, noCone}).slider({0, 90}),
        key<&Light::edgeFloor>("edge_floor", Kind::real, "The level that a soft edge ends on").range(unit).slider(unit),
        key<&Light::cookie>("cookie", Kind::path, "An image that multiplies the light").beyondGl(),
        key<&Light::cookieSpace>("cookie_space", Kind::choice, "Whether the cookie is projected along the cone or stretched over the view").choices({"light", "screen"}),
        key<&Light::shadow>("shadow", Kind::flag, "Whether objects block it").beyondGl(),
        key<&Light::swing>("swing", Kind::vector, "How far the axis turns to either side, about x, y and z").range({-360, 360}),
        key<&Light::travel>("travel", Kind::vector, "How far the lamp moves to either side, along x, y and z"),
        key<&Light::period>("period", Kind::real, "The seconds that one swing or journey there and back takes").range({0.001F, 1e9F}).slider({1, 60}),
        key<&Light::phase>("phase", Kind::real, "Where in its period it starts, with 360 a whole one").slider({0, 360}),

        key<&Object::name>("name", Kind::text, "What the window calls it"),
        key<&Object::shape>("shape", Kind::choice, "One of the built-in shapes").choices(shapeNames()).alternative("model"),
        key<&Object::model>("model", Kind::path, "An OBJ, PLY, STL, OFF, glTF or GLB file, in its own units").alternative("shape"),
        key<&Object::detail>("detail", Kind::whole, "How finely it is cut; left out, 8 for a shape and 1 for a model").range({1, anyCoordinate.max}).slider({1, 128}).rule(checkDetail),
        key<&Object::scale>("scale", Kind::scale, "Its size along x, y and z, applied first").rule(checkScale).gl("glScale"),
        key<&Object::rotation>("rotation", Kind::vector, "Turns about x, then y, then z").gl("glRotate"),
        key<&Object::position>("position", Kind::vector, "Where it is, applied last").gl("glTranslate"),
        key<&Object::spin>("spin", Kind::real, "Degrees a second about the vertical through its position").slider({-90, 90}),
        key<&Object::ambient>("material.ambient", Kind::color, "How much ambient light it reflects; left out, the model's own or 0.2").range(unit).gl("GL_AMBIENT"),
        key<&Object::diffuse>("material.diffuse", Kind::color, "Its matte colour; left out, the model's own or 0.8").range(unit).gl("GL_DIFFUSE"),
        key<&Object::specular>("material.specular", Kind::color, "The colour of its highlights; left out, the model's own or 0").range(unit).gl("GL_SPECULAR"),
        key<&Object::emission>("material.emission", Kind::color, "Its own glow; left out, the model's own or 0").range(unit).gl("GL_EMISSION"),
        key<&Object::shininess>("material.shininess", Kind::real, "How small its highlights are; left out, the model's own or 0").range(power).slider(power).gl("GL_SHININESS"),
        key<&Object::texture>("texture", Kind::path, "An image that multiplies the lit colour").gl("GL_MODULATE"),
        key<&Object::textureRepeat>("texture_repeat", Kind::real, "How many times the texture repeats each way").range({0.001F, 1000}).slider({1, 16}),
    };
}
// clang-format on

} // namespace

const std::vector<Key>& allKeys() {
    static const std::vector<Key> keys = makeKeys();
    return keys;
}

} // namespace spotlab
