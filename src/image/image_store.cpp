#include "image/image_store.h"

#include "base/builtin.h"
#include "base/files.h"
#include "base/text.h"

#include <fmt/format.h>

namespace spotlab {

void ImageStore::addFile(const ImageId& id) {
    if (!startsWith(id.name, builtinPrefix)) {
        add(id, [&] { return readFile(id.name, assetLimit); });
    } else if (entries_.count(id) == 0) { // the patterns are few and small, and do not count
        Image pattern = makePattern(id.name);
        pattern.wrap = id.wrap;
        entries_[id].image = std::make_shared<const Image>(std::move(pattern));
    }
}

void ImageStore::add(const ImageId& id, const std::function<std::string()>& read) {
    if (entries_.count(id) != 0)
        return;
    auto bytes = std::make_shared<const std::string>(read());
    const glm::ivec2 size = sizeOfEncoded(*bytes, id.name);
    const std::size_t pixels = std::size_t(size.x) * std::size_t(size.y);
    if (pixels_ + pixels > maxImagePixels)
        throw ImageLimitError(
            id.name,
            fmt::format("with this image of {} x {}, all the images together are over the limit of {} "
                        "pixels, which is 32 images of 4,096 x 4,096; use fewer or smaller ones",
                        size.x, size.y, withCommas(maxImagePixels)));
    pixels_ += pixels;
    entries_[id] = {pixels, std::move(bytes), nullptr};
}

std::shared_ptr<const Image> ImageStore::decoded(const ImageId& id) {
    Entry& entry = entries_.at(id);
    if (!entry.image) {
        Image image = decodeImage(*entry.bytes, id.name);
        image.wrap = id.wrap;
        entry.image = std::make_shared<const Image>(std::move(image));
        entry.bytes.reset();
    }
    return entry.image;
}

std::vector<std::string> ImageStore::names() const {
    std::vector<std::string> all;
    all.reserve(entries_.size());
    for (const auto& [id, entry] : entries_)
        all.push_back(id.name);
    return all;
}

void ImageStore::dropUndecoded() {
    for (auto entry = entries_.begin(); entry != entries_.end();) {
        pixels_ -= entry->second.image ? 0 : entry->second.pixels;
        entry = entry->second.image ? std::next(entry) : entries_.erase(entry);
    }
}

} // namespace spotlab
