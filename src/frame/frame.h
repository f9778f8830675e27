#pragma once

#include "frame/lamp.h"
#include "scene/display.h"

namespace spotlab {

/// Where the lighting equation is evaluated: the one thing in which the two views differ.
enum class Shading { vertex, pixel };

/// A scene made ready to draw at one moment and one size. It is all that a renderer sees, and both views
/// are drawn from the same one.
struct Frame {
    Viewpoint view;
    Pose pose{};
    glm::vec3 background{0};
    Lighting lighting;
    std::vector<Lamp> lamps;
    std::vector<Part> parts;
    std::vector<std::string> notices; ///< what the scene asks for and cannot have
};

struct FrameOptions {
    glm::ivec2 size{1280, 720};
    double seconds = 0;
    Term term = Term::all;
    float minAspect = 0; ///< as the camera's key; the larger of the two counts
};

/// Throws InputError if the scene is over a limit, or names a file that cannot be read.
Frame makeFrame(const Scene& scene, Assets& assets, const FrameOptions& options);

/// The frame of just `region` of the picture.
Frame cropped(const Frame& frame, Rect region);

/// Null if the scene has no such object.
const Part* firstPartOf(const Frame& frame, std::size_t object);

std::size_t triangleCount(const Frame& frame);
std::size_t vertexCount(const Frame& frame);

/// Equal for two lamps if and only if they would have the same shadow map, so that one can be kept.
class ShadowMapKey {
public:
    ShadowMapKey() = default;
    ShadowMapKey(const Frame& frame, const Lamp& lamp);
    bool operator==(const ShadowMapKey& other) const;

private:
    std::vector<glm::mat4> transforms_;
    std::vector<std::weak_ptr<const Mesh>> meshes_;
};

} // namespace spotlab
