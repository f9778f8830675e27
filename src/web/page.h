#pragma once

#include "controls/pointer.h"
#include "web/address.h"
#include "web/painter.h"

#include <nlohmann/json_fwd.hpp>

namespace spotlab::web {

/// The web page, but for the browser: as ui::App is to the window. web/protocol.d.ts has the form of its
/// requests and replies.
class Page {
public:
    /// Applies what the user did and the passing of time, and draws the picture if that changed.
    std::string update(const std::string& request);

    [[nodiscard]] const Painter& painter() const { return painter_; }

private:
    using Json = nlohmann::json;

    void take(const Json& input);
    void takeKey(const Json& input);
    void takePointer(const Json& input);
    void openFiles(const std::vector<std::string>& names);
    void advance(const Json& request);
    void advanceSweep();
    void arrangeScreen(bool withOverlays);
    void draw();
    Json reply();

    ui::State state_;
    ui::Screen screen_;
    ui::Pointer pointer_;
    Extras extras_;
    Painter painter_;
    glm::vec2 room_{1}; ///< for the picture, in CSS pixels
    std::optional<glm::vec2> hover_;
    std::optional<ui::Magnifier> magnifier_;
    bool introduced_ = false; ///< the parts of the page that never change have been sent

    // Of the last update.
    bool changed_ = false;
    bool running_ = false;   ///< time moves a light, an object or the camera
    bool adjusting_ = false; ///< more of the same change is likely to follow
};

} // namespace spotlab::web
