#pragma once

#include "geometry/shapes.h"

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

// A scene as its file describes it: plain data with OpenGL's defaults. key_table.cpp says what each
// member means and which values it may take. Angles are degrees. An empty optional is a key left out.

namespace spotlab {

constexpr int sceneFormat = 1;
constexpr std::size_t maxLights = 8;
constexpr std::size_t maxObjects = 2000;
constexpr std::size_t maxTriangles = 10'000'000;
constexpr const char* triangleLimit = "the limit of 10 million triangles";
constexpr float noCone = 180; ///< the cutoff of a light that shines every way

enum class CameraMode { orbit, walk };
enum class ShadeModel { smooth, flat };
enum class SpecularModel { blinn, phong };
enum class Attach { world, camera };
enum class Edge { hard, linear, smoothstep };
enum class CookieSpace { light, screen };

struct Camera {
    std::optional<glm::vec3> position;
    std::optional<glm::vec3> target;
    glm::vec3 up{0, 1, 0};
    float fov = 45;
    std::optional<float> nearPlane;
    std::optional<float> farPlane;
    float minAspect = 0;
    CameraMode mode = CameraMode::orbit;
    float eyeHeight = 1.6F;
};

struct Lighting {
    glm::vec3 ambient{0.2F};
    bool localViewer = false;
    bool twoSide = false;
    bool separateSpecular = false;
    ShadeModel shadeModel = ShadeModel::smooth;
    SpecularModel specularModel = SpecularModel::blinn;
};

struct Light {
    std::string name;
    bool label = false;
    bool enabled = true;
    glm::vec4 position{0, 0, 1, 0};
    glm::vec3 direction{0, 0, -1};
    std::optional<glm::vec3> target;
    Attach attach = Attach::world;
    float cutoff = noCone;
    float exponent = 0;
    glm::vec3 attenuation{1, 0, 0};
    std::optional<float> range;
    glm::vec3 ambient{0};
    glm::vec3 diffuse{1};
    glm::vec3 specular{1};

    Edge edge = Edge::hard;
    float innerCutoff = 0;
    float edgeFloor = 0;
    std::string cookie;
    CookieSpace cookieSpace = CookieSpace::light;
    bool shadow = false;

    glm::vec3 swing{0};
    glm::vec3 travel{0};
    float period = 10;
    float phase = 0;
};

struct Material {
    glm::vec3 ambient{0.2F};
    glm::vec3 diffuse{0.8F};
    glm::vec3 specular{0};
    glm::vec3 emission{0};
    float shininess = 0;
};

struct Object {
    std::string name;
    std::optional<Shape> shape;
    std::string model;
    glm::vec3 scale{1};
    glm::vec3 rotation{0};
    glm::vec3 position{0};
    std::optional<int> detail;
    float spin = 0;

    // Each of these that is given replaces that part of the model's own material, or of the default.
    std::optional<glm::vec3> ambient;
    std::optional<glm::vec3> diffuse;
    std::optional<glm::vec3> specular;
    std::optional<glm::vec3> emission;
    std::optional<float> shininess;
    std::string texture;
    float textureRepeat = 1;
};

struct Scene {
    std::string title;
    float refine = 1;
    glm::vec3 background{0};
    float timeOffset = 0;
    Camera camera;
    Lighting lighting;
    std::vector<Light> lights;
    std::vector<Object> objects;

    std::string file;                           ///< what it was read from
    std::map<std::string, std::string> origins; ///< "light.0.cutoff" or "light.0" to "file:line"
};

/// The cone's axis, whether `direction` or `target` gave it. Not of unit length.
glm::vec3 axisOf(const Light& light);

/// Constant, linear and quadratic attenuation, whether `attenuation` or `range` gave them.
glm::vec3 attenuationOf(const Light& light);

int detailOf(const Object& object);
Material materialOf(const Object& object, const Material& own = {});

/// Its `name`, or else what it is, as in "Spotlight 0".
std::string nameOf(const Light& light, std::size_t index);
std::string nameOf(const Object& object, std::size_t index);

bool isAnimated(const Scene& scene);

/// Where the key at `path` was written, for a message; failing that its table, or the file.
std::string originOf(const Scene& scene, std::string path);

} // namespace spotlab
