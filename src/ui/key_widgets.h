#pragma once

#include "ui/state.h"

// Widgets for the scene's keys, made from the table of keys.

namespace spotlab::ui {

/// The value in force: for a key that is left out, whatever stands in for it in `shot`.
Value valueInForce(const Scene& scene, Slot slot, const Shot& shot);

/// A row for each of the named keys of one table.
void keyRows(State& state, const Shot& shot, Table table, std::size_t index,
             const std::vector<std::string_view>& names);

/// A row for each key of the table that is not named.
void otherKeyRows(State& state, const Shot& shot, Table table, std::size_t index,
                  const std::vector<std::string_view>& names);

} // namespace spotlab::ui
