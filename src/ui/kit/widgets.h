#pragma once

#include "ui/kit/gui.h"
#include "ui/kit/theme.h"

#include <functional>

// Small pieces that the panel is built from. Those that take a user's text show it as it is.

namespace spotlab::ui {

void heading(std::string_view text, ImU32 textColor = palette::text);
void paragraph(std::string_view text, ImU32 textColor = palette::text);
void plainText(std::string_view text); ///< not wrapped
void tooltip(std::string_view text);

/// Returns whether the button at its right was pressed.
bool headingWithButton(std::string_view text, ImU32 textColor, const char* button);

/// Starts a row with `label` on the left. The next widget takes the rest.
void rowLabel(std::string_view label, std::string_view help = {});

/// Returns true on Enter if `onEnter`, and otherwise when the user has finished with it.
bool textField(const char* id, std::string& text, bool onEnter = false);

/// A drop-down list of `count` entries. Returns whether `chosen` was set.
bool chooser(const char* id, std::size_t& chosen, std::size_t count,
             const std::function<std::string(std::size_t)>& nameOf);
bool chooser(const char* id, std::size_t& chosen, const std::vector<std::string_view>& names);

void swatch(glm::vec3 color, glm::vec2 size);

/// A window in the middle of the screen; a height of 0 fits its contents. End it with ImGui::End().
void beginDialogue(const char* id, glm::vec2 size);

/// A fixed window over `area`. End it with ImGui::End().
void beginDock(const char* id, Rect area);

} // namespace spotlab::ui
