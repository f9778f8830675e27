#include "controls/editing.h"

#include "format/model_scene.h"
#include "scene/keys.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

Value withinRange(const Key& key, Value value) {
    if (auto* number = std::get_if<float>(&value))
        *number = std::clamp(*number, key.range.min, key.range.max);
    if (auto* three = std::get_if<glm::vec3>(&value))
        *three = glm::clamp(*three, key.range.min, key.range.max);
    if (key.name == "cutoff" && std::get<float>(value) != noCone)
        value = std::min(std::get<float>(value), 90.0F);
    return value;
}

} // namespace

bool edit(State& state, const std::function<void(Scene&)>& change) {
    Scene scene = state.scene;
    change(scene);
    for (Light& light : scene.lights)
        light.innerCutoff = std::min(light.innerCutoff, light.cutoff);
    try {
        Progress unwatched;
        requireConsistent(scene, "Not changed");
        state.assets.load(scene, unwatched);
        followLoneModel(scene, state.scene, state.assets);
        if (!withinTriangleLimit(scene, state.assets))
            throw InputError("Not changed", fmt::format("that would be over {}", triangleLimit));
    } catch (const InputError& error) {
        showError(state, error.what());
        return false;
    }
    for (std::string& warning : state.assets.takeWarnings())
        showError(state, std::move(warning));
    state.sceneBeforeEdit = std::exchange(state.scene, std::move(scene));
    return true;
}

bool setKey(State& state, Slot slot, Value value) {
    value = withinRange(*slot.key, std::move(value));
    if (const std::string problem = problemWith(*slot.key, value); !problem.empty()) {
        showError(state, "Not changed: " + problem);
        return false;
    }
    return edit(state, [&](Scene& scene) { assign(scene, slot, value); });
}

bool setPose(State& state, const Pose& pose) {
    const Key& key = *slotOf(Table::camera, "position").key;
    if (!problemWith(key, pose.position).empty() || !problemWith(key, pose.target).empty())
        return false;
    return edit(state, [&](Scene& scene) {
        scene.camera.position = pose.position;
        scene.camera.target = pose.target;
        scene.camera.up = pose.up;
    });
}

void suspendBeyondGl(State& state, std::string_view only) {
    edit(state, [&](Scene& scene) {
        for (const Slot slot : beyondGlInUse(scene)) {
            if (only.empty() || slot.key->name == only) {
                state.suspended.emplace_back(slot, valueOf(scene, slot));
                assign(scene, slot, defaultOf(*slot.key));
            }
        }
    });
}

bool restoreBeyondGl(State& state, std::string_view only) {
    Suspended& suspended = state.suspended;
    const auto stays = [&](const auto& entry) { return !only.empty() && entry.first.key->name != only; };
    const auto first = std::stable_partition(suspended.begin(), suspended.end(), stays);
    const Suspended back(first, suspended.end());
    suspended.erase(first, suspended.end());
    return !back.empty() && edit(state, [&](Scene& scene) {
        for (const auto& [slot, value] : back)
            assign(scene, slot, value);
    });
}

} // namespace spotlab::ui
