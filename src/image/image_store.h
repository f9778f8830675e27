#pragma once

#include "base/error.h"
#include "image/image.h"

#include <functional>
#include <map>
#include <memory>
#include <tuple>

namespace spotlab {

/// As many as two images of the largest size have, or 32 images of 4,096 pixels a side.
constexpr std::size_t maxImagePixels = std::size_t{2} * maxTextureSide * maxTextureSide;

/// Unlike one bad image, this is never a reason to go on without the image.
class ImageLimitError : public InputError {
public:
    using InputError::InputError;
};

struct ImageId {
    std::string name; ///< a path, or for an embedded image its place in a model's file
    WrapModes wrap = repeating;

    bool operator<(const ImageId& other) const {
        return std::tie(name, wrap) < std::tie(other.name, other.wrap);
    }
    bool operator==(const ImageId& other) const { return name == other.name && wrap == other.wrap; }
};

/// Holds each image once. Adding and decoding are separate steps, so that a set of images that is over the
/// limit is refused before any is decoded. Copies share the pixels.
class ImageStore {
public:
    /// Reads an image file's header, unless it is here already. Throws InputError or ImageLimitError.
    void addFile(const ImageId& id);

    /// The same for an image whose bytes `read` gives.
    void add(const ImageId& id, const std::function<std::string()>& read);

    /// An image that was added. Throws InputError if it is damaged.
    std::shared_ptr<const Image> decoded(const ImageId& id);

    /// Forgets the images that were added but never decoded.
    void dropUndecoded();

    [[nodiscard]] std::vector<std::string> names() const;

private:
    struct Entry {
        std::size_t pixels = 0;
        std::shared_ptr<const std::string> bytes; ///< until it is decoded
        std::shared_ptr<const Image> image;
    };

    std::map<ImageId, Entry> entries_;
    std::size_t pixels_ = 0;
};

} // namespace spotlab
