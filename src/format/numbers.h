#pragma once

#include <glm/glm.hpp>

#include <optional>
#include <string>

// Numbers as they are typed after a flag or in the web page's address. A wrong one throws InputError at
// `where`.

namespace spotlab {

/// Two whole numbers with `separator` between them, or nothing.
std::optional<glm::ivec2> pairOf(std::string_view text, char separator);

/// "1280x720". Nothing if `text` is empty.
std::optional<glm::ivec2> pictureSizeOf(const std::string& text, const char* where);

/// `otherwise` if `text` is empty.
double numberOf(const std::string& text, const char* where, double min, double max, double otherwise);

} // namespace spotlab
