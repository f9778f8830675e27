#pragma once

#include "controls/event.h"
#include "controls/screen.h"

namespace spotlab::ui {

/// What the mouse does on the picture: a click probes, and a drag turns the camera, or moves the divider,
/// the probe, a lamp or its aim.
class Pointer {
public:
    void handle(const Event& event, State& state, const Screen& screen, CpuRenderer& renderer);

    [[nodiscard]] bool dragging() const { return grip_ != Grip::nothing; }

private:
    enum class Grip { nothing, camera, divider, lamp, aim, probe };

    void grab(glm::vec2 at, State& state, const Screen& screen);
    void drag(glm::vec2 to, State& state, const Screen& screen, CpuRenderer& renderer) const;

    Grip grip_ = Grip::nothing;
    glm::vec2 origin_{0}; ///< the top left of the pane that was grabbed
    glm::vec2 last_{0};
    bool moved_ = false;
};

/// Moves the camera as the held keys say. Returns whether it moved.
bool moveCamera(State& state, const Screen& screen, float seconds);

} // namespace spotlab::ui
