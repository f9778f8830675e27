#pragma once

#include "base/error.h"
#include "scene/scene.h"

#include <string>
#include <string_view>
#include <variant>
#include <vector>

// The one description of the scene format. Reading, checking, --set, saving, the panel and the manual
// all work from it.

namespace spotlab {

enum class Table { top, camera, lighting, light, object };

/// How a value is written. `scale` and `color` may be one number for three; `position` may have a fourth.
enum class Kind { flag, whole, real, vector, scale, position, color, choice, path, text };

/// The monostate is a key left out that has no fixed default.
using Value = std::variant<std::monostate, bool, float, glm::vec3, glm::vec4, std::string>;

struct Range {
    float min;
    float max;
};
constexpr Range anyCoordinate{-1e12F, 1e12F};

struct Key {
    Table table = Table::top;
    std::string_view name;
    Kind kind = Kind::real;
    std::string_view meaning;
    std::string_view glName;               ///< its name in OpenGL, if it has one
    Range range = anyCoordinate;           ///< of each of its numbers
    Range slider{0, 0};                    ///< the useful part of the range, if a slider suits it
    std::vector<std::string_view> choices; ///< in the order of the member's enum
    std::string_view alternative;          ///< a key that says the same thing another way
    bool beyondGl = false;                 ///< glLight has no such thing: only the per-pixel view shows it
    std::string (*rule)(const Value&) = nullptr; ///< a check of its own, like problemWith()

    Value (*read)(const Key&, const Scene&, std::size_t index) = nullptr;
    void (*write)(const Key&, Scene&, std::size_t index, const Value&) = nullptr;
};

/// One key of one table of a scene: `index` says which light or object.
struct Slot {
    const Key* key = nullptr;
    std::size_t index = 0;
};

const std::vector<Key>& allKeys();
const Key* findKey(Table table, std::string_view name);
/// For names written in the program, which are known to exist.
Slot slotOf(Table table, std::string_view name, std::size_t index = 0);

constexpr Table allTables[] = {Table::top, Table::camera, Table::lighting, Table::light, Table::object};
/// As in a file, for each table but the top level.
inline const std::vector<std::string_view> tableNames{"camera", "lighting", "light", "object"};
/// Empty for the top level.
std::string_view nameOf(Table table);
/// Whether a file has any number of these, as [[light]], or just one, as [camera].
bool isRepeated(Table table);
std::size_t countOf(const Scene& scene, Table table);

/// As --set takes them: "light.0" and "light.0.cutoff".
std::string pathOf(Table table, std::size_t index);
std::string pathOf(Slot slot);

Value valueOf(const Scene& scene, Slot slot);
Value defaultOf(const Key& key);

/// What is wrong with a value and what would be right, or nothing.
std::string problemWith(const Key& key, const Value& value);

/// Stores a value that has no problem, and puts the key's rival back to its default.
void assign(Scene& scene, Slot slot, const Value& value);

/// In TOML, such that reading it back gives the same value.
std::string toToml(const Value& value);

/// The slots that use something glLight cannot do, on lights that are on.
std::vector<Slot> beyondGlInUse(const Scene& scene);

/// Throws InputError if two keys, each valid by itself, contradict each other: at `blame` if given, or else
/// at the key's origin.
void requireConsistent(const Scene& scene, const std::string& blame = {});

/// Values that are allowed but probably a mistake.
Warnings warningsAbout(const Scene& scene);

} // namespace spotlab
