#include "gl/programs/shadow_maps.h"

#include "gl/offscreen.h"

namespace spotlab::gl {

ShadowMaps::Map ShadowMaps::makeMap() {
    Map map;
    map.depth = Texture::from(glGenTextures);
    glBindTexture(GL_TEXTURE_2D, map.depth.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, shadowMapSide, shadowMapSide, 0, GL_DEPTH_COMPONENT,
                 GL_UNSIGNED_INT, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glBindTexture(GL_TEXTURE_2D, 0);

    map.framebuffer = Framebuffer::from(glGenFramebuffersEXT);
    const BoundFramebuffer bound(map.framebuffer.name());
    glFramebufferTexture2DEXT(GL_FRAMEBUFFER_EXT, GL_DEPTH_ATTACHMENT_EXT, GL_TEXTURE_2D, map.depth.name(),
                              0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    map.usable = BoundFramebuffer::complete();
    return map;
}

bool ShadowMaps::update(const Frame& frame, Uploads& uploads) {
    for (const Lamp& lamp : frame.lamps) {
        if (!lamp.shadow)
            continue;
        Map& map = maps_[lamp.shadow->map];
        if (map.depth.name() == 0)
            map = makeMap();
        if (!map.usable)
            return false;
        ShadowMapKey key(frame, lamp);
        if (key == map.key)
            continue;
        map.key = std::move(key);
        const SavedState saved(GL_ENABLE_BIT | GL_VIEWPORT_BIT);
        const BoundFramebuffer bound(map.framebuffer.name());
        glViewport(0, 0, shadowMapSide, shadowMapSide);
        glDisable(GL_SCISSOR_TEST);
        glEnable(GL_DEPTH_TEST);
        glClear(GL_DEPTH_BUFFER_BIT);
        uploads.drawDepthOnly(frame.parts, lamp.shadow->view);
    }
    return true;
}

} // namespace spotlab::gl
