#include "import/gltf/accessor.h"

namespace spotlab::gltf {
namespace {

NumberType numberTypeOf(const Json& componentType) {
    // OpenGL's constants, from GL_BYTE to GL_FLOAT, which are in the order of NumberType.
    const double place = componentType.number(0) - 5120;
    if (!isIndex(place, 7))
        componentType.fail("must be from 5120 to 5126");
    return NumberType(int(place));
}

std::size_t componentsOf(const Json& type) {
    static const std::map<std::string_view, std::size_t> counts{
        {"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT2", 4}, {"MAT3", 9}, {"MAT4", 16}};
    const auto found = counts.find(type.text());
    if (found == counts.end())
        type.fail("must be SCALAR, a VEC or a MAT");
    return found->second;
}

/// The first of `count` elements in the buffer view of `owner`, once it is sure that they are all there.
const char* elementsOf(Asset& asset, const Json& owner, std::size_t count, std::size_t size,
                       std::size_t stride) {
    const std::string_view bytes = asset.bytesOf(asset.get("bufferViews", owner["bufferView"]));
    const std::size_t offset = owner["byteOffset"].whole(0);
    if (double(offset) + double(count - 1) * double(stride) + double(size) > double(bytes.size()))
        owner.fail("goes past the end of its buffer view");
    return &bytes[offset];
}

} // namespace

Accessor::Accessor(Asset& asset, const Json& reference) {
    if (!reference)
        return;
    const Json accessor = asset.get("accessors", reference);
    layout_ = {numberTypeOf(accessor["componentType"]), componentsOf(accessor["type"]),
               accessor["normalized"].flag(false)};
    count_ = accessor["count"].whole(0);
    if (count_ > 0 && accessor["bufferView"]) {
        const std::size_t size = layout_.components * sizeOf(layout_.type);
        stride_ =
            (asset.isVersion1() ? accessor : asset.get("bufferViews", accessor["bufferView"]))["byteStride"]
                .whole(0);
        stride_ = stride_ == 0 ? size : stride_;
        data_ = elementsOf(asset, accessor, count_, size, stride_);
    }
    readSparse(asset, accessor["sparse"]);
}

Accessor::Accessor(std::string bytes, Layout layout)
    : layout_(layout), stride_(layout.components * sizeOf(layout.type)),
      owned_(std::make_shared<const std::string>(std::move(bytes))) {
    count_ = owned_->size() / stride_;
    data_ = owned_->data();
}

void Accessor::readSparse(Asset& asset, const Json& sparse) {
    const std::size_t count = sparse["count"].whole(0);
    if (count == 0)
        return;
    const NumberType indexType = numberTypeOf(sparse["indices"]["componentType"]);
    const std::size_t indexSize = sizeOf(indexType);
    const std::size_t valueSize = layout_.components * sizeOf(layout_.type);
    const char* indices = elementsOf(asset, sparse["indices"], count, indexSize, indexSize);
    const char* values = elementsOf(asset, sparse["values"], count, valueSize, valueSize);
    for (std::size_t i = 0; i < count; ++i) {
        const double index = numberAt(indices + i * indexSize, indexType);
        if (!isIndex(index, count_))
            sparse.fail("replaces an element that is not there");
        sparse_[std::size_t(index)] = values + i * valueSize;
    }
}

glm::dvec4 Accessor::at(std::size_t index, std::size_t first) const {
    const char* element = data_ != nullptr && index < count_ ? data_ + index * stride_ : nullptr;
    if (const auto replaced = sparse_.find(index); replaced != sparse_.end())
        element = replaced->second;
    glm::dvec4 numbers(0);
    for (std::size_t i = first; element != nullptr && i < std::min(first + 4, layout_.components); ++i)
        numbers[int(i - first)] = numberAt(element + i * sizeOf(layout_.type), layout_.type);
    const bool fractions = layout_.normalized && layout_.type != NumberType::float32;
    return fractions ? glm::max(numbers / unitOf(layout_.type), -1.0) : numbers;
}

} // namespace spotlab::gltf
