#pragma once

#include <fmt/format.h>
#include <glm/glm.hpp>
#include <nlohmann/json.hpp>

#include <cmath>

namespace spotlab::cli {

using Json = nlohmann::ordered_json;

/// With a float's own digits: 0.1, and not 0.10000000149.
inline Json jsonOf(float number) {
    return std::isfinite(number) ? Json(Json::parse(fmt::format("{}", number)).get<double>()) : Json();
}

inline Json jsonOf(glm::vec3 vector) {
    return {jsonOf(vector.x), jsonOf(vector.y), jsonOf(vector.z)};
}

/// A file's name need not be valid UTF-8, and JSON must be.
inline void print(const Json& value) {
    fmt::print("{}\n", value.dump(2, ' ', false, Json::error_handler_t::replace));
}

} // namespace spotlab::cli
