#pragma once

#include "base/text.h"

#include <array>

// How a scene is shown, as opposed to what is in it. The window, `render` and lesson steps all choose these.

namespace spotlab {

// Each enum is in the order of its table.
enum class View { vertex, pixel, split, wipe, diff };
enum class Term { all, ambient, diffuse, specular };
enum class Overlay { mesh, vertices, normals, lamp, vectors };

/// The part of the equation that a lesson step discusses.
enum class Focus { none, ambient, diffuse, specular, spot, attenuation };

struct ViewInfo {
    std::string_view name; ///< in flags and files
    const char* key;
    const char* label;
    const char* title; ///< of the window
};
constexpr std::array views{
    ViewInfo{"vertex", "1", "Per vertex", "per-vertex lighting"},
    ViewInfo{"pixel", "2", "Per pixel", "per-pixel lighting"}, ViewInfo{"split", "3", "Split", "split view"},
    ViewInfo{"wipe", "4", "Wipe", "wipe view"}, ViewInfo{"diff", "5", "Difference", "difference view"}};

struct OverlayInfo {
    std::string_view name;
    const char* key;
    const char* label;
};
constexpr std::array overlayKinds{
    OverlayInfo{"mesh", "M", "Mesh lines"}, OverlayInfo{"vertices", "I", "Vertices, in the cone and out"},
    OverlayInfo{"normals", "N", "Normals"}, OverlayInfo{"lamp", "O", "The lamp and its cone, to drag"},
    OverlayInfo{"vectors", "6", "Vectors at the probed point"}};

inline const std::vector<std::string_view> viewNames = namesIn(views);
inline const std::vector<std::string_view> overlayNames = namesIn(overlayKinds);
inline const std::vector<std::string_view> termNames{"all", "ambient", "diffuse", "specular"};
inline const std::vector<std::string_view> focusNames{"none",     "ambient", "diffuse",
                                                      "specular", "spot",    "attenuation"};

inline const ViewInfo& infoOf(View view) {
    return views[std::size_t(view)];
}

class Overlays {
public:
    bool& operator[](Overlay overlay) { return shown_[static_cast<std::size_t>(overlay)]; }
    bool operator[](Overlay overlay) const { return shown_[static_cast<std::size_t>(overlay)]; }
    [[nodiscard]] bool any() const { return shown_ != decltype(shown_){}; }

private:
    std::array<bool, overlayKinds.size()> shown_{};
};

struct Display {
    View view = View::vertex;
    Term term = Term::all; ///< the part of the equation shown, in both views
    Overlays overlays;
    float wipe = 0.5F; ///< where the divider is, as a part of the width
    float gain = 4;    ///< what the difference is multiplied by
    int samples = 1;   ///< across a pixel of the finished picture, which the overlays are sized for
};

} // namespace spotlab
