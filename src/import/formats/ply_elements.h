#pragma once

#include "import/binary.h"
#include "import/draft.h"

// A PLY file as tables of numbers, before any meaning is given to them.

namespace spotlab::ply {

/// A column of a table.
struct Property {
    std::string name; ///< in lower case
    NumberType type = NumberType::float32;
    std::optional<NumberType> lengthType; ///< if each row has a list
    std::vector<double> values;
    std::vector<std::size_t> starts{0}; ///< row i's list is from starts[i] up to starts[i + 1]
};

struct Element {
    std::string name; ///< in lower case
    std::size_t count = 0;
    std::vector<Property> properties;

    /// The first property that has one of these names and is, or is not, a list.
    [[nodiscard]] const Property* scalar(std::initializer_list<std::string_view> names) const;
    [[nodiscard]] const Property* list(std::initializer_list<std::string_view> names) const;
};

struct File {
    std::vector<Element> elements;
    std::vector<std::string> textures; ///< from "comment TextureFile", as MeshLab writes it

    [[nodiscard]] const Element* element(std::string_view name) const;
};

/// Throws InputError. The body of a file without faces is left unread, and the file given no elements.
File parse(std::string bytes, ModelDraft& draft);

} // namespace spotlab::ply
