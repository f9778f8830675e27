#include "image/image.h"

#include "base/builtin.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"

#include <fmt/format.h>
#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <cstring>
#include <memory>

namespace spotlab {
namespace {

static_assert(sizeof(Pixel) == 3, "images go to stb and to OpenGL as packed bytes");

/// Along one axis, the two texels whose centres lie around a coordinate.
struct Neighbours {
    int before;
    int after;
    float weight; ///< of the one after
};

inline Neighbours neighboursAt(float coordinate, int texels, Wrap wrap) {
    if (wrap == Wrap::repeat)
        coordinate = glm::fract(coordinate);
    else if (wrap == Wrap::mirror)
        coordinate = 1 - std::abs(1 - 2 * glm::fract(coordinate / 2));
    const float at = (coordinate > 0 ? std::min(coordinate, 1.0F) : 0) * float(texels) + 0.5F; // NaN is 0
    const auto next = int(at);
    const int last = texels - 1;
    const bool tiled = wrap == Wrap::repeat;
    return {next > 0 ? next - 1 : (tiled ? last : 0), next <= last ? next : (tiled ? 0 : last),
            at - float(next)};
}

} // namespace

glm::vec3 sampleBilinear(const Image& image, glm::vec2 uv) {
    const Neighbours across = neighboursAt(uv.x, image.size().x, image.wrap[0]);
    const Neighbours down = neighboursAt(uv.y, image.size().y, image.wrap[1]);
    const auto row = [&](int y) {
        return glm::mix(glm::vec3(image.at(across.before, y)), glm::vec3(image.at(across.after, y)),
                        across.weight);
    };
    return glm::mix(row(down.before), row(down.after), down.weight) * (1 / 255.0F);
}

void paste(Image& to, const Image& from, glm::ivec2 corner) {
    for (int y = 0; y < from.size().y && from.size().x > 0; ++y)
        std::copy_n(&from.at(0, y), from.size().x, &to.at(corner.x, corner.y + y));
}

Image resized(const Image& image, glm::ivec2 size) {
    Image result(size);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const glm::ivec2 first = glm::ivec2(x, y) * image.size() / size;
            const glm::ivec2 end = glm::max(glm::ivec2(x + 1, y + 1) * image.size() / size, first + 1);
            glm::vec3 sum(0);
            for (int row = first.y; row < end.y; ++row) {
                for (int column = first.x; column < end.x; ++column)
                    sum += image.at(column, row);
            }
            result.at(x, y) = sum / float((end.x - first.x) * (end.y - first.y)) + 0.5F;
        }
    }
    return result;
}

glm::ivec2 sizeOfEncoded(std::string_view bytes, const std::string& name) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(bytes.size());
    const auto limit = fmt::format("the limit is {} pixels a side", withCommas(maxTextureSide));
    glm::ivec2 size(0);
    int channels = 0;
    // stb gives no size for a PNG that is too large for it, so that case is named in the message below.
    if (stbi_info_from_memory(data, length, &size.x, &size.y, &channels) == 0)
        throw InputError(name, "this is not a PNG or JPEG image, or it is far too large: " + limit);
    if (size.y < 0 && size.y >= -maxTextureSide)
        size.y = -size.y; // as a BMP says that its rows start from the top
    if (std::min(size.x, size.y) < 0 || std::max(size.x, size.y) > maxTextureSide)
        throw InputError(name, fmt::format("this image is {} x {}, and {}", size.x, size.y, limit));
    return size;
}

Image decodeImage(std::string_view bytes, const std::string& name) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(bytes.size());
    glm::ivec2 size = sizeOfEncoded(bytes, name);
    int channels = 0;
    const std::unique_ptr<stbi_uc, void (*)(void*)> levels(
        stbi_load_from_memory(data, length, &size.x, &size.y, &channels, 3), stbi_image_free);
    if (!levels || size.x < 1 || size.y < 1)
        throw InputError(name, "this image is damaged or cut short; save it again as PNG or JPEG");
    Image image(size);
    std::memcpy(static_cast<void*>(image.data()), levels.get(), 3 * image.pixels().size());
    return image;
}

std::string encodePng(const Image& image) {
    std::string bytes;
    const auto append = [](void* to, void* data, int length) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(data),
                                              static_cast<std::size_t>(length));
    };
    if (stbi_write_png_to_func(append, &bytes, image.size().x, image.size().y, 3, image.pixels().data(), 0) ==
        0)
        throw std::bad_alloc();
    return bytes;
}

Image loadImage(const std::string& path) {
    return startsWith(path, builtinPrefix) ? makePattern(path)
                                           : decodeImage(readFile(path, assetLimit), path);
}

} // namespace spotlab
