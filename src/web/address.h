#pragma once

#include "controls/state.h"

// The page's state as the part of its address after "#". docs/web.md lists the fields.

namespace spotlab::web {

/// What the address holds beyond the State.
struct Extras {
    std::optional<glm::ivec2> size; ///< of the picture; left out, it fills its room
    std::string source;             ///< the text of the user's own file, if that is short enough for a link
};

/// Opens a file or a built-in name. If that fails, the scene stays and `state.problem` says why.
void openNow(ui::State& state, Extras& extras, const std::string& name);

/// Shows what `address` says. A wrong field is left out, and `state.problem` says what is wrong with it.
void applyAddress(ui::State& state, Extras& extras, std::string_view address);

/// The shortest address from which applyAddress() makes the same picture.
std::string addressOf(ui::State& state, const Extras& extras);

/// Whether that address is enough on a machine that has none of the user's files.
bool standsAlone(const ui::State& state, const Extras& extras);

/// The name of the built-in scene or lesson that is open, or else of the file.
std::string openName(const ui::State& state);

} // namespace spotlab::web
