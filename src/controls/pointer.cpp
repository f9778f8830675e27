#include "controls/pointer.h"

#include "controls/editing.h"
#include "frame/parts.h"
#include "views/camera_motion.h"
#include "views/overlays.h"

#include <glm/gtx/quaternion.hpp>

#include <algorithm>

namespace spotlab::ui {
namespace {

bool isWalking(const State& state) {
    return state.scene.camera.mode == CameraMode::walk;
}

void turnCamera(State& state, const Screen& screen, glm::vec2 pixels) {
    const glm::vec2 degrees = pixels * glm::vec2(1, -1) * 0.22F / screen.layout.unit;
    const Pose& pose = screen.composition.frame().pose;
    setPose(state, isWalking(state) ? turned(pose, degrees) : orbited(pose, -degrees));
}

void zoomCamera(State& state, const Screen& screen, float notches) {
    const float factor = std::pow(0.9F, notches);
    if (isWalking(state))
        setKey(state, slotOf(Table::camera, "fov"),
               std::clamp(state.scene.camera.fov * factor, 15.0F, 100.0F));
    else
        setPose(state, zoomed(screen.composition.frame().pose, factor));
}

/// Returns whether there is a surface at `at`.
bool probeAt(glm::vec2 at, State& state, const Screen& screen, CpuRenderer& renderer) {
    if (!screen.layout.picture.holds(at))
        return false;
    const Pane& pane = screen.paneAt(at);
    const cpu::Probe probe =
        cpu::probe(pane.content->frame, glm::ivec2(at) - screen.areaOf(pane).corner, renderer.cpuShadows());
    if (!probe.hit)
        return false;
    if (!state.probe && state.beats.empty())
        state.display.overlays[Overlay::vectors] = true;
    state.probe = probe.position;
    state.object = probe.object;
    state.tab = Tab::probe;
    if (isAnimated(state.scene) && !std::exchange(state.paused, true))
        showMessage(state, "Paused. P goes on");
    return true;
}

/// Moves the lamp by `shift`, and points it at `aim`: both in the world, whatever it is attached to and
/// wherever its animation has taken it.
void placeLamp(State& state, const Frame& frame, const LampHandles& was, glm::vec3 shift, glm::vec3 aim) {
    const Light light = *selectedLight(state);
    const glm::mat3 ownFromWorld =
        light.attach == Attach::camera ? glm::mat3(frame.view.eyeFromWorld) : glm::mat3(1);
    const glm::vec3 axis = ownFromWorld * (aim - was.lamp - shift);
    const glm::vec3 position = glm::vec3(light.position) + ownFromWorld * shift;
    const glm::quat turn =
        glm::rotation(glm::normalize(ownFromWorld * (was.aim - was.lamp)), glm::normalize(axis));
    const glm::vec3 target = position + turn * glm::normalize(axisOf(light)) * glm::length(axis);
    if (setKey(state, slotOf(Table::light, "target", state.light), target))
        setKey(state, slotOf(Table::light, "position", state.light), glm::vec4(position, 1));
}

} // namespace

void Pointer::grab(glm::vec2 at, State& state, const Screen& screen) {
    const Pane& pane = screen.paneAt(at);
    const Frame& frame = pane.content->frame;
    const float reach = 20 * screen.layout.unit;
    origin_ = screen.areaOf(pane).corner;
    last_ = at;
    moved_ = false;
    const bool onDivider = std::abs(at.x - state.display.wipe * float(screen.layout.picture.size.x)) < reach;
    grip_ = screen.composition.display.view == View::wipe && onDivider ? Grip::divider : Grip::camera;

    const auto within = [&](glm::vec3 point) {
        const std::optional<glm::vec3> seen = project(frame.view, point);
        return seen && glm::distance(glm::vec2(*seen) + origin_, at) < reach;
    };
    if (state.probe && within(*state.probe))
        grip_ = Grip::probe;
    const Overlays& overlays = state.display.overlays;
    for (const Lamp& lamp : frame.lamps) {
        if (!lamp.positional() || !(overlays[Overlay::lamp] || (overlays[Overlay::vectors] && state.probe)))
            continue;
        const LampHandles handles = handlesOf(frame, lamp);
        if (!overlays[Overlay::lamp] && !within(handles.lamp)) // the vectors show only the lamp itself
            continue;
        if (within(handles.grip) || (lamp.index == state.light && lamp.hasCone() && within(handles.aim))) {
            grip_ = within(handles.grip) ? Grip::lamp : Grip::aim;
            state.light = lamp.index;
            state.paused = state.paused || isAnimated(state.scene);
            return;
        }
    }
}

void Pointer::drag(glm::vec2 to, State& state, const Screen& screen, CpuRenderer& renderer) const {
    if (grip_ == Grip::probe)
        probeAt(to, state, screen, renderer);
    if (grip_ == Grip::divider)
        state.display.wipe = std::clamp(to.x / float(screen.layout.picture.size.x), 0.0F, 1.0F);
    if (grip_ == Grip::camera)
        turnCamera(state, screen, to - last_);
    const Frame& frame = screen.composition.frame();
    const Lamp* lamp = findLamp(frame, state.light);
    if ((grip_ != Grip::lamp && grip_ != Grip::aim) || lamp == nullptr || !lamp->positional())
        return;
    const LampHandles was = handlesOf(frame, *lamp);
    const std::optional<glm::vec3> seen = project(frame.view, grip_ == Grip::lamp ? was.grip : was.aim);
    if (!seen)
        return;
    const glm::vec3 point = unproject(frame.view, to - origin_, seen->z);
    if (grip_ == Grip::lamp) {
        const float lever =
            glm::distance(was.lamp, was.aim) /
            std::max(glm::distance(was.grip, was.aim), 0.1F * glm::distance(was.lamp, was.aim));
        placeLamp(state, frame, was, lever * (point - unproject(frame.view, last_ - origin_, seen->z)),
                  was.aim);
        return;
    }
    // The aim lands on whatever is under the pointer.
    const glm::vec3 ray = point - frame.pose.position;
    placeLamp(state, frame, was, glm::vec3(0),
              frame.pose.position + ray * castRay(frame.parts, frame.pose.position, ray, 1e6F).value_or(1));
}

void Pointer::handle(const Event& event, State& state, const Screen& screen, CpuRenderer& renderer) {
    const bool left = event.button == Event::Button::left;
    if (event.kind == Event::Kind::look) {
        turnCamera(state, screen, event.at);
    } else if (event.kind == Event::Kind::wheel) {
        zoomCamera(state, screen, event.notches);
    } else if (event.kind == Event::Kind::press && left && screen.layout.picture.holds(event.at)) {
        grab(event.at, state, screen);
    } else if (event.kind == Event::Kind::move && dragging() &&
               (moved_ || glm::distance(event.at, last_) > 4 * screen.layout.unit)) {
        drag(event.at, state, screen, renderer);
        last_ = event.at;
        moved_ = true;
    } else if (event.kind == Event::Kind::release && left) {
        const Grip grip = std::exchange(grip_, Grip::nothing);
        if ((grip == Grip::camera || grip == Grip::probe) && !moved_ &&
            !probeAt(last_, state, screen, renderer))
            closeProbe(state);
    }
}

bool moveCamera(State& state, const Screen& screen, float seconds) {
    const std::set<std::string> tapped = std::exchange(state.tappedKeys, {});
    const auto down = [&](const char* key) {
        return float(state.heldKeys.count(key) + tapped.count(key) > 0);
    };
    const glm::vec2 way(down("D") - down("A"), down("W") - down("S"));
    if (way == glm::vec2(0))
        return false;
    const Frame& frame = screen.composition.frame();
    const float pace = 0.5F * glm::distance(frame.pose.position, frame.pose.target);
    return setPose(state, isWalking(state)
                              ? walked(frame.pose, way, seconds, state.scene.camera.eyeHeight, frame.parts)
                              : slid(frame.pose, way * pace * seconds));
}

} // namespace spotlab::ui
