#pragma once

#include "scene/display.h"
#include "scene/lamp.h"

namespace spotlab {

/// Where the lighting equation is evaluated: the one thing in which the two views differ.
enum class Shading { vertex, pixel };

/// A scene made ready to draw at one moment and one size. It is all that a renderer sees, and both views
/// are drawn from the same one.
struct Shot {
    Viewpoint view;
    Pose pose{};
    glm::vec3 background{0};
    Lighting lighting;
    std::vector<Lamp> lamps;
    std::vector<Part> parts;
    std::vector<std::string> notices; ///< what the scene asks for and cannot have
};

struct ShotOptions {
    glm::ivec2 size{1280, 720};
    double seconds = 0;
    Term term = Term::all;
    float minAspect = 0; ///< as the camera's key; the larger of the two counts
};

/// Throws InputError if the scene is over a limit, or names a file that cannot be read.
Shot shoot(const Scene& scene, Assets& assets, const ShotOptions& options);

/// The shot of just `region` of the picture.
Shot cropped(const Shot& shot, Rect region);

/// Null if the scene has no such object.
const Part* firstPartOf(const Shot& shot, std::size_t object);

std::size_t triangleCount(const Shot& shot);
std::size_t vertexCount(const Shot& shot);

/// Equal for two lamps if and only if they would have the same shadow map, so that one can be kept.
class ShadowCast {
public:
    ShadowCast() = default;
    ShadowCast(const Shot& shot, const Lamp& lamp);
    bool operator==(const ShadowCast& other) const;

private:
    std::vector<glm::mat4> transforms_;
    std::vector<std::weak_ptr<const Mesh>> meshes_;
};

} // namespace spotlab
