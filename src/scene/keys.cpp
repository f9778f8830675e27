#include "scene/keys.h"

#include "base/spelling.h"
#include "base/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace spotlab {
namespace {

std::vector<float> numbersIn(const Value& value) {
    if (const auto* number = std::get_if<float>(&value))
        return {*number};
    if (const auto* three = std::get_if<glm::vec3>(&value))
        return {three->x, three->y, three->z};
    if (const auto* four = std::get_if<glm::vec4>(&value))
        return {four->x, four->y, four->z, four->w};
    return {};
}

std::string rangeProblem(const Key& key, float number) {
    if (number >= key.range.min && number <= key.range.max)
        return {};
    if (key.kind == Kind::color && number > 1 && number <= 255)
        return fmt::format("{} has the value {}, but colours run from 0 to 1, not 0 to 255: write {:.3g}, or "
                           "\"#rrggbb\"",
                           key.name, number, number / 255);
    if (number < key.range.min && key.range.max >= anyCoordinate.max)
        return fmt::format("{} must be at least {:g}, not {}", key.name, key.range.min, number);
    return fmt::format("{} must be from {:g} to {:g}, not {}", key.name, key.range.min, key.range.max,
                       number);
}

std::string tomlString(const std::string& text) {
    std::string written = "\"";
    for (const char c : text) {
        if (static_cast<unsigned char>(c) < 0x20 || c == 0x7F)
            written += fmt::format("\\u{:04X}", static_cast<int>(c));
        else
            written += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
    }
    return written + "\"";
}

} // namespace

const Key* findKey(Table table, std::string_view name) {
    for (const Key& key : allKeys()) {
        if (key.table == table && key.name == name)
            return &key;
    }
    return nullptr;
}

Slot slotOf(Table table, std::string_view name, std::size_t index) {
    const Key* key = findKey(table, name);
    if (key == nullptr)
        throw std::logic_error("no scene key " + std::string(name));
    return {key, index};
}

std::string_view nameOf(Table table) {
    return table == Table::top ? "" : tableNames[std::size_t(table) - 1];
}

bool isRepeated(Table table) {
    return table == Table::light || table == Table::object;
}

std::size_t countOf(const Scene& scene, Table table) {
    return table == Table::light ? scene.lights.size() : table == Table::object ? scene.objects.size() : 1;
}

std::string pathOf(Table table, std::size_t index) {
    return isRepeated(table) ? fmt::format("{}.{}", nameOf(table), index) : std::string(nameOf(table));
}

std::string pathOf(Slot slot) {
    const Key& key = *slot.key;
    return key.table == Table::top ? std::string(key.name)
                                   : fmt::format("{}.{}", pathOf(key.table, slot.index), key.name);
}

Value valueOf(const Scene& scene, Slot slot) {
    return slot.key->read(*slot.key, scene, slot.index);
}

Value defaultOf(const Key& key) {
    static const Scene defaults = [] {
        Scene scene;
        scene.lights.emplace_back();
        scene.objects.emplace_back();
        return scene;
    }();
    return key.read(key, defaults, 0);
}

std::string problemWith(const Key& key, const Value& value) {
    const std::vector<float> numbers = numbersIn(value);
    for (const float number : numbers) {
        if (std::isnan(number))
            return fmt::format("{} is NaN (not a number); give a finite number", key.name);
        if (std::isinf(number))
            return fmt::format("{} is infinite or too large; give a finite number", key.name);
    }
    if (key.rule != nullptr) {
        if (std::string problem = key.rule(value); !problem.empty())
            return problem;
    }
    for (const float number : numbers) {
        if (std::string problem = rangeProblem(key, number); !problem.empty())
            return problem;
        if (key.kind == Kind::whole && number != std::round(number))
            return fmt::format("{} must be a whole number, not {}", key.name, number);
    }
    const auto* word = std::get_if<std::string>(&value);
    if (key.kind == Kind::choice && word != nullptr &&
        std::find(key.choices.begin(), key.choices.end(), *word) == key.choices.end())
        return fmt::format("{} cannot be {}: it is one of {}{}", key.name, inQuotes(*word),
                           listed(key.choices), didYouMean(*word, key.choices));
    return {};
}

void assign(Scene& scene, Slot slot, const Value& value) {
    slot.key->write(*slot.key, scene, slot.index, value);
    if (!slot.key->alternative.empty()) {
        const Key& alternative = *slotOf(slot.key->table, slot.key->alternative).key;
        alternative.write(alternative, scene, slot.index, defaultOf(alternative));
    }
}

std::string toToml(const Value& value) {
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? "true" : "false";
    if (const auto* text = std::get_if<std::string>(&value))
        return tomlString(*text);
    std::vector<float> numbers = numbersIn(value);
    if (numbers.size() == 4 && numbers.back() == 1)
        numbers.pop_back();
    const std::string list = fmt::format("{}", fmt::join(numbers, ", "));
    return numbers.size() > 1 ? "[" + list + "]" : list;
}

std::vector<Slot> beyondGlInUse(const Scene& scene) {
    std::vector<Slot> slots;
    for (const Key& key : allKeys()) {
        for (std::size_t i = 0; key.beyondGl && i < countOf(scene, key.table); ++i) {
            const bool on = key.table != Table::light || scene.lights[i].enabled;
            if (on && valueOf(scene, {&key, i}) != defaultOf(key))
                slots.push_back({&key, i});
        }
    }
    return slots;
}

} // namespace spotlab
