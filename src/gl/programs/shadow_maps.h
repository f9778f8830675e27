#pragma once

#include "frame/frame.h"
#include "gl/uploads.h"

namespace spotlab::gl {

/// A depth texture for each lamp that casts shadows, redrawn only when the lamp or an object has moved.
/// Needs Capabilities::glsl and Capabilities::framebuffers.
class ShadowMaps {
public:
    /// Returns false if the driver will not draw into a depth texture.
    bool update(const Frame& frame, Uploads& uploads);

    [[nodiscard]] GLuint textureOf(const Lamp& lamp) const { return maps_[lamp.shadow->map].depth.name(); }

private:
    struct Map {
        Texture depth;
        Framebuffer framebuffer;
        bool usable = false;
        ShadowMapKey key;
    };
    static Map makeMap();

    std::array<Map, maxLights> maps_;
};

} // namespace spotlab::gl
