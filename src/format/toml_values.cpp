#include "format/toml.h"

#include "base/files.h"
#include "base/spelling.h"
#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace spotlab {
namespace {

std::optional<float> numberIn(const toml::node& node) {
    if (const auto* whole = node.as_integer())
        return static_cast<float>(whole->get());
    if (const auto* real = node.as_floating_point()) {
        const bool fits = !(std::abs(real->get()) > std::numeric_limits<float>::max());
        return fits ? static_cast<float>(real->get()) : std::numeric_limits<float>::infinity();
    }
    return std::nullopt;
}

/// Empty unless the node is a list of nothing but numbers.
std::vector<float> numbersIn(const toml::node& node) {
    std::vector<float> numbers;
    if (const toml::array* list = node.as_array()) {
        for (const toml::node& item : *list) {
            const std::optional<float> number = numberIn(item);
            if (!number)
                return {};
            numbers.push_back(*number);
        }
    }
    return numbers;
}

std::optional<glm::vec3> hexColor(const std::string& text) {
    if (text.size() != 7 || text[0] != '#' ||
        text.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos)
        return std::nullopt;
    const auto channel = [&](std::size_t at) {
        return static_cast<float>(std::stoi(text.substr(at, 2), nullptr, 16)) / 255;
    };
    return glm::vec3(channel(1), channel(3), channel(5));
}

Value convert(const toml::node& node, Kind kind, const std::string& folder) {
    const std::optional<float> number = numberIn(node);
    const std::vector<float> list = numbersIn(node);
    if (node.is_boolean() && kind == Kind::flag)
        return node.as_boolean()->get();
    if (number && (kind == Kind::real || kind == Kind::whole))
        return *number;
    if (number && (kind == Kind::scale || kind == Kind::color))
        return glm::vec3(*number);
    if (list.size() == 3 && (kind == Kind::vector || kind == Kind::scale || kind == Kind::color))
        return glm::vec3(list[0], list[1], list[2]);
    if ((list.size() == 3 || list.size() == 4) && kind == Kind::position)
        return glm::vec4(list[0], list[1], list[2], list.size() == 4 ? list[3] : 1);
    if (!node.is_string())
        return {};
    const std::string& text = node.as_string()->get();
    if (kind == Kind::text)
        return text;
    if (kind == Kind::path)
        return resolvePath(folder, text);
    if (kind == Kind::choice)
        return lowercase(trimmed(text));
    if (const auto color = hexColor(std::string(trimmed(text))); color && kind == Kind::color)
        return *color;
    return {};
}

const char* formOf(Kind kind) {
    switch (kind) {
    case Kind::flag: return "true or false";
    case Kind::whole: return "a whole number";
    case Kind::real: return "a number";
    case Kind::vector: return "three numbers, as [1, 2, 3]";
    case Kind::scale: return "one number, or three as [1, 2, 3]";
    case Kind::position:
        return "three numbers as [1, 2, 3], or four that end in 1 (positional) or 0 (directional)";
    case Kind::color: return "a colour: [r, g, b], one number for grey, or \"#rrggbb\"";
    case Kind::choice: return "a word in quotes";
    case Kind::path: return "a file name in quotes";
    case Kind::text: break;
    }
    return "text in quotes";
}

std::string describe(const toml::node& node, Kind kind) {
    if (node.is_string())
        return "the text " + inQuotes(node.as_string()->get());
    if (const std::size_t count = numbersIn(node).size(); count > 0) {
        const bool tooMany = count > 3 || (count == 2 && kind == Kind::real);
        return fmt::format("a list of {}{}", count,
                           tooMany ? ". Is there a decimal comma? Write 0.5, not 0,5" : "");
    }
    if (node.is_array())
        return node.as_array()->empty() ? "an empty list" : "a list with something other than numbers in it";
    return node.is_number()    ? "a single number"
           : node.is_boolean() ? "true or false"
           : node.is_table()   ? "a table"
                               : "a date or time";
}

std::string headingOf(Table table) {
    if (table == Table::top)
        return "the top level";
    return isRepeated(table) ? fmt::format("[[{}]]", nameOf(table)) : fmt::format("[{}]", nameOf(table));
}

std::string unknownSceneKey(Table table, std::string_view name) {
    const std::string_view group = startsWith(name, "material.") ? "material." : "";
    name.remove_prefix(group.size());
    std::vector<std::string_view> known;
    std::string elsewhere;
    if (table == Table::top) {
        known = tableNames;
        known.insert(known.end(), {"format", "step"});
    }
    if (std::find(known.begin(), known.end(), name) != known.end())
        return fmt::format("{} cannot be set as a whole; set a key such as refine or light.0.cutoff", name);
    if (table == Table::object && group.empty())
        known = {"material"};
    for (const Key& key : allKeys()) {
        if (key.table == table && key.name == "material." + std::string(name))
            return fmt::format(
                "unknown key {} in [[object]]; it goes in the material: material = {{ {} = ... }}",
                inQuotes(name), name);
        if (key.table == table && startsWith(key.name, group))
            known.push_back(key.name.substr(group.size()));
        else if (key.name == name && elsewhere.empty())
            elsewhere = fmt::format(" ({} has a key of that name.)", headingOf(key.table));
    }
    return unknownKey(name, group.empty() ? headingOf(table) : "a material", known) + elsewhere;
}

} // namespace

Value readValue(const toml::node& node, Kind kind, std::string_view name, const TomlSource& source) {
    Value value = convert(node, kind, source.folder);
    if (std::holds_alternative<std::monostate>(value))
        throw InputError(source.originOf(node),
                         fmt::format("{} must be {}, not {}", name, formOf(kind), describe(node, kind)));
    return value;
}

std::vector<Slot> readKey(Scene& scene, Table table, std::size_t index, const std::string& name,
                          const toml::node& node, const TomlSource& source) {
    const std::string origin = source.originOf(node);
    if (table == Table::object && name == "material") {
        if (!node.is_table())
            throw InputError(origin, "material must be a table, as material = { diffuse = 0.8 }");
        std::vector<Slot> slots;
        for (const auto& [part, value] : entriesOf(*node.as_table()))
            slots.push_back(readKey(scene, table, index, "material." + part, *value, source).front());
        return slots;
    }
    const Slot slot{findKey(table, name), index};
    if (slot.key == nullptr)
        throw InputError(origin, unknownSceneKey(table, name));
    const Value value = readValue(node, slot.key->kind, name, source);
    if (const std::string problem = problemWith(*slot.key, value); !problem.empty())
        throw InputError(origin, problem);
    assign(scene, slot, value);
    scene.origins[pathOf(slot)] = origin;
    return {slot};
}

std::vector<std::pair<std::string, const toml::node*>> entriesOf(const toml::table& table) {
    std::vector<std::pair<std::string, const toml::node*>> entries;
    for (const auto& [key, node] : table)
        entries.emplace_back(lowercase(key.str()), &node);
    std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
        return a.second->source().begin < b.second->source().begin;
    });
    return entries;
}

std::string unknownKey(std::string_view name, std::string_view place,
                       const std::vector<std::string_view>& known) {
    // Names from other programs that are no small edit away from OpenGL's.
    static const std::pair<std::string_view, std::string_view> aliases[] = {
        {"color", "diffuse"}, {"colour", "diffuse"}, {"intensity", "diffuse"}, {"angle", "cutoff"},
        {"size", "scale"},    {"type", "shape"},     {"eye", "position"},      {"look_at", "target"}};
    std::string_view nearest = nearMatch(name, known);
    for (const auto& [alias, key] : aliases) {
        if (name == alias && std::find(known.begin(), known.end(), key) != known.end())
            nearest = key;
    }
    if (nearest.empty())
        return fmt::format("unknown key {} in {}; it may be {}", inQuotes(name), place, listed(known));
    return fmt::format("unknown key {} in {}; did you mean \"{}\"?", inQuotes(name), place, nearest);
}

} // namespace spotlab
