#pragma once

#include "controls/state.h"

// Widgets for the scene's keys, made from the table of keys.

namespace spotlab::ui {

/// The value in force: for a key that is left out, the value that it has in `frame`.
Value valueInForce(const Scene& scene, Slot slot, const Frame& frame);

/// A row for each of the named keys of one table.
void keyRows(State& state, const Frame& frame, Table table, std::size_t index,
             const std::vector<std::string_view>& names);

/// A row for each key of the table that is not named.
void otherKeyRows(State& state, const Frame& frame, Table table, std::size_t index,
                  const std::vector<std::string_view>& names);

} // namespace spotlab::ui
