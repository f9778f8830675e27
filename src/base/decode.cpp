#include "base/text.h"

#include <array>
#include <optional>

namespace spotlab {
namespace {

using namespace std::string_view_literals;

void appendUtf8(std::string& text, char32_t code) {
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        code = 0xFFFD;
    const unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> leads{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[trailing] | (code >> (6 * trailing)));
    for (unsigned i = trailing; i-- > 0;)
        text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

struct WideEncoding {
    std::size_t unitBytes;
    bool bigEndian;
};

/// Without a mark, the zero bytes of a first character from ASCII show the encoding.
std::optional<WideEncoding> wideEncoding(std::string_view bytes) {
    if (bytes.size() >= 4 && bytes.substr(2, 2) == "\0\0"sv)
        return WideEncoding{4, false};
    if (startsWith(bytes, "\0\0"sv))
        return WideEncoding{4, true};
    if (startsWith(bytes, "\xFF\xFE") || (bytes.size() >= 2 && bytes[1] == '\0'))
        return WideEncoding{2, false};
    if (startsWith(bytes, "\xFE\xFF") || startsWith(bytes, "\0"sv))
        return WideEncoding{2, true};
    return std::nullopt;
}

std::string fromWide(std::string_view bytes, WideEncoding encoding) {
    const std::size_t width = encoding.unitBytes;
    const auto unit = [&](std::size_t at) {
        char32_t value = 0;
        for (std::size_t i = 0; i < width; ++i)
            value = value << 8U |
                    static_cast<unsigned char>(bytes[at + (encoding.bigEndian ? i : width - 1 - i)]);
        return value;
    };
    std::string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t code = unit(at);
        if ((code >> 10U) == 0x36 && at + 2 * width <= bytes.size() && (unit(at + width) >> 10U) == 0x37) {
            at += width; // a surrogate pair
            code = 0x10000 + ((code & 0x3FFU) << 10U | (unit(at) & 0x3FFU));
        }
        appendUtf8(text, code);
    }
    return text;
}

bool isUtf8(std::string_view bytes) {
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const auto lead = static_cast<unsigned char>(bytes[at]);
        if (lead < 0x80)
            continue;
        if (lead < 0xC2 || lead > 0xF4)
            return false;
        for (int trailing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; trailing > 0; --trailing) {
            if (++at == bytes.size() || (static_cast<unsigned char>(bytes[at]) & 0xC0U) != 0x80U)
                return false;
        }
    }
    return true;
}

std::string fromWindows1252(std::string_view bytes) {
    // The code page differs from the first 256 code points of Unicode only from 0x80 to 0x9F.
    constexpr std::u16string_view from0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(from0x80.size() == 32);
    std::string text;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? char32_t{from0x80[byte - 0x80U]} : char32_t{byte});
    }
    return text;
}

/// In place, since a model's text may be hundreds of megabytes.
void replaceAll(std::string& text, std::string_view from, char to) {
    std::size_t kept = text.find(from);
    if (kept == std::string::npos)
        return;
    for (std::size_t at = kept; at < text.size();) {
        const bool found = text[at] == from[0] && text.compare(at, from.size(), from) == 0;
        text[kept++] = found ? to : text[at];
        at += found ? from.size() : 1;
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string bytes) {
    if (const auto wide = wideEncoding(bytes))
        bytes = fromWide(bytes, *wide);
    while (startsWith(bytes, "\xEF\xBB\xBF"))
        bytes.erase(0, 3);
    if (!isUtf8(bytes))
        bytes = fromWindows1252(bytes);
    if (!bytes.empty() && bytes.back() == '\x1A') // the end-of-file mark of DOS editors
        bytes.pop_back();
    replaceAll(bytes, "\r\r\n", '\n');
    replaceAll(bytes, "\r\n", '\n');
    replaceAll(bytes, "\r", '\n');
    replaceAll(bytes, "\xC2\xA0", ' ');
    return bytes;
}

} // namespace spotlab
