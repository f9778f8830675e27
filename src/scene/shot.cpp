#include "scene/shot.h"

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

/// Shows one term alone by darkening the others' sources, which is the same change to both views.
void isolate(Shot& shot, Term term) {
    const auto keepOnlyFor = [&](Term own, glm::vec3& color) {
        if (term != Term::all && term != own)
            color = glm::vec3(0);
    };
    keepOnlyFor(Term::ambient, shot.lighting.ambient);
    for (Lamp& lamp : shot.lamps) {
        keepOnlyFor(Term::ambient, lamp.ambient);
        keepOnlyFor(Term::diffuse, lamp.diffuse);
        keepOnlyFor(Term::specular, lamp.specular);
    }
    for (Part& part : shot.parts)
        keepOnlyFor(Term::all, part.material.emission);
}

} // namespace

Shot shoot(const Scene& scene, Assets& assets, const ShotOptions& options) {
    const double seconds = options.seconds + double(scene.timeOffset);
    Shot shot;
    shot.background = scene.background;
    shot.lighting = scene.lighting;
    shot.parts = partsOf(scene, assets, seconds);

    const Camera& camera = scene.camera;
    const float aspect = float(options.size.x) / float(options.size.y);
    const float keptAspect = std::max({aspect, camera.minAspect, options.minAspect});
    shot.pose = poseOf(camera, boundsOf(shot.parts), keptAspect);
    shot.view =
        fitViewpoint(lookAlong(shot.pose.position, shot.pose.target - shot.pose.position, shot.pose.up),
                     std::tan(glm::radians(camera.fov) / 2) * keptAspect / aspect, options.size, shot.parts,
                     camera.nearPlane, camera.farPlane);

    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        if (scene.lights[i].enabled)
            shot.lamps.push_back(lampOf(scene, i, assets, seconds, shot.view, shot.parts, shot.notices));
    }
    isolate(shot, options.term);
    return shot;
}

Shot cropped(const Shot& shot, Rect region) {
    Shot part = shot;
    part.view = cropped(shot.view, region);
    return part;
}

const Part* firstPartOf(const Shot& shot, std::size_t object) {
    const auto found = std::find_if(shot.parts.begin(), shot.parts.end(),
                                    [&](const Part& part) { return part.object == object; });
    return found == shot.parts.end() ? nullptr : &*found;
}

std::size_t triangleCount(const Shot& shot) {
    std::size_t count = 0;
    for (const Part& part : shot.parts)
        count += part.mesh->triangles.size();
    return count;
}

std::size_t vertexCount(const Shot& shot) {
    std::size_t count = 0;
    for (const Part& part : shot.parts)
        count += part.mesh->vertices.size();
    return count;
}

ShadowCast::ShadowCast(const Shot& shot, const Lamp& lamp)
    : transforms_{lamp.shadow->view.eyeFromWorld, lamp.shadow->view.clipFromEye} {
    for (const Part& part : shot.parts) {
        transforms_.push_back(part.worldFromMesh);
        meshes_.push_back(part.mesh);
    }
}

bool ShadowCast::operator==(const ShadowCast& other) const {
    const auto same = [](const auto& a, const auto& b) { return !a.owner_before(b) && !b.owner_before(a); };
    return transforms_ == other.transforms_ &&
           std::equal(meshes_.begin(), meshes_.end(), other.meshes_.begin(), same);
}

} // namespace spotlab
