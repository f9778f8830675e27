#include "frame/frame.h"

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

/// Shows one term alone by darkening the others' sources, which is the same change to both views.
void isolate(Frame& frame, Term term) {
    const auto keepOnlyFor = [&](Term own, glm::vec3& color) {
        if (term != Term::all && term != own)
            color = glm::vec3(0);
    };
    keepOnlyFor(Term::ambient, frame.lighting.ambient);
    for (Lamp& lamp : frame.lamps) {
        keepOnlyFor(Term::ambient, lamp.ambient);
        keepOnlyFor(Term::diffuse, lamp.diffuse);
        keepOnlyFor(Term::specular, lamp.specular);
    }
    for (Part& part : frame.parts)
        keepOnlyFor(Term::all, part.material.emission);
}

} // namespace

Frame makeFrame(const Scene& scene, Assets& assets, const FrameOptions& options) {
    const double seconds = options.seconds + double(scene.timeOffset);
    Frame frame;
    frame.background = scene.background;
    frame.lighting = scene.lighting;
    frame.parts = partsOf(scene, assets, seconds);

    const Camera& camera = scene.camera;
    const float aspect = float(options.size.x) / float(options.size.y);
    const float keptAspect = std::max({aspect, camera.minAspect, options.minAspect});
    frame.pose = poseOf(camera, boundsOf(frame.parts), keptAspect);
    frame.view =
        fitViewpoint(lookAlong(frame.pose.position, frame.pose.target - frame.pose.position, frame.pose.up),
                     std::tan(glm::radians(camera.fov) / 2) * keptAspect / aspect, options.size, frame.parts,
                     camera.nearPlane, camera.farPlane);

    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        if (scene.lights[i].enabled)
            frame.lamps.push_back(lampOf(scene, i, assets, seconds, frame.view, frame.parts, frame.notices));
    }
    isolate(frame, options.term);
    return frame;
}

Frame cropped(const Frame& frame, Rect region) {
    Frame part = frame;
    part.view = cropped(frame.view, region);
    return part;
}

const Part* firstPartOf(const Frame& frame, std::size_t object) {
    const auto found = std::find_if(frame.parts.begin(), frame.parts.end(),
                                    [&](const Part& part) { return part.object == object; });
    return found == frame.parts.end() ? nullptr : &*found;
}

std::size_t triangleCount(const Frame& frame) {
    std::size_t count = 0;
    for (const Part& part : frame.parts)
        count += part.mesh->triangles.size();
    return count;
}

std::size_t vertexCount(const Frame& frame) {
    std::size_t count = 0;
    for (const Part& part : frame.parts)
        count += part.mesh->vertices.size();
    return count;
}

ShadowMapKey::ShadowMapKey(const Frame& frame, const Lamp& lamp)
    : transforms_{lamp.shadow->view.eyeFromWorld, lamp.shadow->view.clipFromEye} {
    for (const Part& part : frame.parts) {
        transforms_.push_back(part.worldFromMesh);
        meshes_.push_back(part.mesh);
    }
}

bool ShadowMapKey::operator==(const ShadowMapKey& other) const {
    const auto same = [](const auto& a, const auto& b) { return !a.owner_before(b) && !b.owner_before(a); };
    return transforms_ == other.transforms_ &&
           std::equal(meshes_.begin(), meshes_.end(), other.meshes_.begin(), same);
}

} // namespace spotlab
