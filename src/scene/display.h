#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// How a scene is shown, as opposed to what is in it. The window, `render` and lesson steps all choose these.

namespace spotlab {

enum class View { vertex, pixel, split, wipe, diff };
enum class Term { all, ambient, diffuse, specular };
enum class Overlay { mesh, vertices, normals, lamp };

inline const std::vector<std::string_view> viewNames{"vertex", "pixel", "split", "wipe", "diff"};
inline const std::vector<std::string_view> termNames{"all", "ambient", "diffuse", "specular"};
inline const std::vector<std::string_view> overlayNames{"mesh", "vertices", "normals", "lamp"};

class Overlays {
public:
    bool& operator[](Overlay overlay) { return shown_[static_cast<std::size_t>(overlay)]; }
    bool operator[](Overlay overlay) const { return shown_[static_cast<std::size_t>(overlay)]; }
    [[nodiscard]] bool any() const { return shown_ != decltype(shown_){}; }

private:
    std::array<bool, 4> shown_{};
};

struct Display {
    View view = View::vertex;
    Term term = Term::all; ///< the part of the equation shown, in both views
    Overlays overlays;
    float wipe = 0.5F; ///< where the divider is, as a part of the width
    float gain = 4;    ///< what the difference is multiplied by
};

/// The place of `word`, in any letter case, among `names`. Throws InputError at `where` if it is none.
std::size_t indexOfName(std::string_view word, const std::vector<std::string_view>& names,
                        const std::string& where);

/// The enumerator that `word` names.
template <typename Enum>
Enum named(std::string_view word, const std::vector<std::string_view>& names, const std::string& where) {
    return static_cast<Enum>(indexOfName(word, names, where));
}

} // namespace spotlab
