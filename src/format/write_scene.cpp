#include "format/document.h"

#include "base/files.h"
#include "scene/keys.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

std::string valueText(const Key& key, const Value& value, const std::string& folder) {
    if (key.kind == Kind::path)
        return toToml(relativePath(std::get<std::string>(value), folder));
    if (key.kind == Kind::color || key.kind == Kind::scale) {
        const auto three = std::get<glm::vec3>(value);
        if (three == glm::vec3(three.x))
            return toToml(three.x);
        const glm::vec3 levels = glm::round(glm::min(three, 1.0F) * 255.0F);
        if (key.kind == Kind::color && levels / 255.0F == three)
            return fmt::format("\"#{:02x}{:02x}{:02x}\"", int(levels.r), int(levels.g), int(levels.b));
    }
    return toToml(value);
}

std::string tableText(const Scene& scene, Table table, std::size_t index, const std::string& folder) {
    std::string text;
    for (const Key& key : allKeys()) {
        if (key.table != table)
            continue;
        if (const Value value = valueOf(scene, {&key, index}); value != defaultOf(key))
            text += fmt::format("{} = {}\n", key.name, valueText(key, value, folder));
    }
    return text;
}

} // namespace

std::string sceneText(const Scene& scene, const std::string& folder) {
    std::string text = fmt::format("format = {}\n", sceneFormat);
    for (const Table table : allTables) {
        for (std::size_t i = 0; i < countOf(scene, table); ++i) {
            const std::string keys = tableText(scene, table, i, folder);
            if (isRepeated(table))
                text += fmt::format("\n[[{}]]\n", nameOf(table));
            else if (table != Table::top && !keys.empty())
                text += fmt::format("\n[{}]\n", nameOf(table));
            text += keys;
        }
    }
    return text;
}

} // namespace spotlab
