#pragma once

#include "import/binary.h"
#include "import/gltf/asset.h"

#include <unordered_map>

namespace spotlab::gltf {

/// How the numbers of an array's elements are stored.
struct Layout {
    NumberType type = NumberType::float32;
    std::size_t components = 1;
    bool normalized = false; ///< whole numbers stand for fractions
};

/// An array of scalars, vectors or matrices, read from its buffer as it is asked for.
class Accessor {
public:
    /// One that the file does not have.
    Accessor() = default;

    /// The accessor that `reference` stands for, if there is a reference. Throws InputError.
    Accessor(Asset& asset, const Json& reference);

    /// Packed elements that were decompressed.
    Accessor(std::string bytes, Layout layout);

    explicit operator bool() const { return count_ > 0; }
    [[nodiscard]] std::size_t count() const { return count_; }

    /// For colours, whose whole numbers are fractions even where the file forgets to say so.
    void normalize() { layout_.normalized = true; }

    /// Four numbers of an element, from its `first` on. Those that it does not have are 0.
    [[nodiscard]] glm::dvec4 at(std::size_t index, std::size_t first = 0) const;

private:
    void readSparse(Asset& asset, const Json& sparse);

    std::size_t count_ = 0;
    Layout layout_;
    const char* data_ = nullptr; ///< null if all is zero
    std::size_t stride_ = 0;
    std::unordered_map<std::size_t, const char*> sparse_; ///< the elements that replace those of the array
    std::shared_ptr<const std::string> owned_;
};

} // namespace spotlab::gltf
