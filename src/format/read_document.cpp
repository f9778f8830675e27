#include "format/document.h"

#include "base/files.h"
#include "base/text.h"
#include "format/toml.h"
#include "scene/keys.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

void checkFormat(const toml::node& node, const TomlSource& source) {
    const float format = std::get<float>(readValue(node, Kind::whole, "format", source));
    if (format > sceneFormat)
        throw InputError(source.originOf(node),
                         fmt::format("this file is in format {}, and this spotlab reads up to format {}; "
                                     "upgrade spotlab to open it",
                                     format, sceneFormat));
    if (format != sceneFormat)
        throw InputError(source.originOf(node),
                         fmt::format("there is no format {}; write format = {}", format, sceneFormat));
}

void readTable(Scene& scene, Table table, std::size_t index, const toml::table& keys,
               const TomlSource& source) {
    scene.origins[pathOf(table, index)] = source.originOf(keys);
    std::vector<std::string_view> seen;
    for (const auto& [name, node] : entriesOf(keys)) {
        for (const Slot slot : readKey(scene, table, index, name, *node, source)) {
            if (std::find(seen.begin(), seen.end(), slot.key->alternative) != seen.end())
                throw InputError(source.originOf(*node),
                                 fmt::format("{} and {} say the same thing two ways; keep one of them",
                                             slot.key->alternative, name));
            seen.push_back(slot.key->name);
        }
    }
}

/// The tables of a [[name]].
std::vector<const toml::table*> tablesIn(const toml::node& node, std::string_view name,
                                         const TomlSource& source) {
    const toml::array* list = node.as_array();
    if (list == nullptr || (!list->empty() && !list->is_array_of_tables()))
        throw InputError(source.originOf(node),
                         fmt::format("each {0} starts with [[{0}]], in double brackets", name));
    std::vector<const toml::table*> tables;
    for (const toml::node& item : *list)
        tables.push_back(item.as_table());
    return tables;
}

template <typename Item>
void readRepeated(Scene& scene, Table table, std::vector<Item>& items, std::size_t limit,
                  const toml::node& node, const TomlSource& source) {
    for (const toml::table* keys : tablesIn(node, nameOf(table), source)) {
        if (items.size() == limit)
            throw InputError(source.originOf(*keys),
                             fmt::format("this {0} is one too many: the limit is {1} {0}s{2}", nameOf(table),
                                         withCommas(limit),
                                         table == Table::light ? ", GL_LIGHT0 to GL_LIGHT7" : ""));
        items.emplace_back();
        readTable(scene, table, items.size() - 1, *keys, source);
    }
}

void readEntry(Document& document, const std::string& name, const toml::node& node,
               const TomlSource& source) {
    Scene& scene = document.scene;
    if (name == "camera" || name == "lighting") {
        if (!node.is_table())
            throw InputError(
                source.originOf(node),
                fmt::format("there is one {0}, and it starts with [{0}], in single brackets", name));
        readTable(scene, name == "camera" ? Table::camera : Table::lighting, 0, *node.as_table(), source);
    } else if (name == "light") {
        readRepeated(scene, Table::light, scene.lights, maxLights, node, source);
    } else if (name == "object") {
        readRepeated(scene, Table::object, scene.objects, maxObjects, node, source);
    } else if (name == "step") {
        for (const toml::table* keys : tablesIn(node, name, source))
            document.steps.push_back(readStep(*keys, source));
    } else if (name != "format") {
        readKey(scene, Table::top, 0, name, node, source);
    }
}

} // namespace

Document parseDocument(const std::string& text, const std::string& file) {
    const toml::table root = parseToml(text, file);
    const TomlSource source{folderOf(file), [&](const toml::node& node) {
                                return fmt::format("{}:{}", file, node.source().begin.line);
                            }};
    const auto entries = entriesOf(root);
    // First, since a newer file's other keys would be reported as unknown.
    for (const auto& [name, node] : entries) {
        if (name == "format")
            checkFormat(*node, source);
    }
    Document document;
    document.scene.file = file;
    for (const auto& [name, node] : entries)
        readEntry(document, name, *node, source);
    requireConsistent(document.scene);
    document.warnings = warningsAbout(document.scene);
    return document;
}

} // namespace spotlab
