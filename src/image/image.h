#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace spotlab {

constexpr int maxPictureSide = 8192;
constexpr int maxTextureSide = 16384;

/// Levels from 0 to 255, with no gamma.
using Pixel = glm::u8vec3;

inline Pixel toPixel(glm::vec3 color) {
    // max() before min(), in this order, also turns a NaN into 0.
    return glm::min(glm::max(glm::vec3(0), color), 1.0F) * 255.0F + 0.5F;
}

/// Pixels from the top left.
struct Rect {
    glm::ivec2 corner{0};
    glm::ivec2 size{0};

    [[nodiscard]] bool holds(glm::ivec2 point) const {
        return glm::all(glm::greaterThanEqual(point, corner)) &&
               glm::all(glm::lessThan(point, corner + size));
    }
    [[nodiscard]] bool empty() const { return size.x <= 0 || size.y <= 0; }
};

inline Rect overlap(Rect a, Rect b) {
    const glm::ivec2 corner = glm::max(a.corner, b.corner);
    return {corner, glm::min(a.corner + a.size, b.corner + b.size) - corner};
}

/// What a texture shows outside the coordinates 0 to 1.
enum class Wrap { repeat, clamp, mirror };
using WrapModes = std::array<Wrap, 2>; ///< across, and down
constexpr WrapModes repeating{Wrap::repeat, Wrap::repeat};
constexpr WrapModes clamping{Wrap::clamp, Wrap::clamp};

/// A picture, in rows from the top.
class Image {
public:
    Image() = default;
    explicit Image(glm::ivec2 size, Pixel fill = Pixel(0))
        : size_(size), pixels_(std::size_t(size.x) * std::size_t(size.y), fill) {}

    [[nodiscard]] glm::ivec2 size() const { return size_; }
    [[nodiscard]] const std::vector<Pixel>& pixels() const { return pixels_; }
    Pixel* data() { return pixels_.data(); }
    Pixel& at(int x, int y) { return pixels_[std::size_t(y) * std::size_t(size_.x) + std::size_t(x)]; }
    [[nodiscard]] const Pixel& at(int x, int y) const {
        return pixels_[std::size_t(y) * std::size_t(size_.x) + std::size_t(x)];
    }

    WrapModes wrap = repeating;

private:
    glm::ivec2 size_{0};
    std::vector<Pixel> pixels_;
};

/// Copies `from` into `to` with its top left at `corner`. It must fit.
void paste(Image& to, const Image& from, glm::ivec2 corner);

/// Each new pixel is the mean of the old ones under it.
Image resized(const Image& image, glm::ivec2 size);

/// The colour at `uv`, from 0 to 1, as OpenGL finds it with GL_LINEAR and the image's wrap modes.
glm::vec3 sampleBilinear(const Image& image, glm::vec2 uv);

/// The size that decodeImage() would give, from the header alone. It throws the same InputError.
glm::ivec2 sizeOfEncoded(std::string_view bytes, const std::string& name);

/// Reads PNG, JPEG, BMP, TGA or GIF, dropping any alpha. `name` is for the InputError.
Image decodeImage(std::string_view bytes, const std::string& name);

std::string encodePng(const Image& image);

/// An image file, or a generated pattern such as "builtin:checker".
Image loadImage(const std::string& path);

/// The paths of the generated patterns.
std::vector<std::string_view> patternPaths();

/// Throws InputError, listing the patterns, if `path` is none of them.
Image makePattern(const std::string& path);

} // namespace spotlab
