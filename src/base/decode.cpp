#include "base/decode.h"

#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>

namespace spotlab {
namespace {

using namespace std::string_view_literals;

constexpr auto npos = std::string_view::npos;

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

bool isAscii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

/// The length of the UTF-8 sequence that `bytes` starts with, or 0 if it starts with none.
std::size_t sequenceLength(std::string_view bytes) {
    const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(bytes[at]); };
    const unsigned char lead = byte(0);
    if (lead < 0x80)
        return 1;
    const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length)
        return 0;
    for (std::size_t at = 1; at < length; ++at) {
        if ((byte(at) & 0xC0U) != 0x80U)
            return 0;
    }
    const bool overlong = (lead == 0xE0 && byte(1) < 0xA0) || (lead == 0xF0 && byte(1) < 0x90);
    const bool noCharacter = (lead == 0xED && byte(1) >= 0xA0) || (lead == 0xF4 && byte(1) >= 0x90);
    return overlong || noCharacter ? 0 : length;
}

bool isUtf8(std::string_view bytes) {
    while (!bytes.empty()) {
        std::uint64_t eight = 0x80; // ASCII is passed over eight bytes at a time
        if (bytes.size() >= sizeof eight)
            std::memcpy(&eight, bytes.data(), sizeof eight);
        const std::size_t length = (eight & 0x8080808080808080U) == 0 ? sizeof eight : sequenceLength(bytes);
        if (length == 0)
            return false;
        bytes.remove_prefix(length);
    }
    return true;
}

char32_t fromWindows1252(char c) {
    // The code page differs from the first 256 code points of Unicode only from 0x80 to 0x9F.
    constexpr std::u16string_view from0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(from0x80.size() == 32);
    const auto byte = static_cast<unsigned char>(c);
    return byte >= 0x80 && byte < 0xA0 ? char32_t{from0x80[byte - 0x80U]} : char32_t{byte};
}

/// In Windows-1252 a word's last letter and the punctuation after it can be valid UTF-8 by chance, as at
/// the end of „Spaß“ or “CAFÉ”.
bool endsWestEuropeanWord(char before, std::string_view sequence) {
    const auto lead = static_cast<unsigned char>(sequence[0]);
    const bool afterCapital = before >= 'A' && before <= 'Z';
    const bool afterSmall = (before >= 'a' && before <= 'z') || static_cast<unsigned char>(before) >= 0xC0;
    return ((lead > 0xC3 && afterCapital) || (lead >= 0xDF && afterSmall)) &&
           sequence.find_first_not_of("\x85\x91\x92\x93\x94\x96\x97\x99\xA0\xAB\xAE\xBB", 1) == npos;
}

bool isMostlyUtf8(std::string_view line) {
    std::size_t sequences = 0;
    std::size_t strays = 0;
    for (std::size_t at = 0; at < line.size();) {
        const std::size_t length = sequenceLength(line.substr(at));
        if (length == 0)
            ++strays;
        else if (length > 1 && (at == 0 || !endsWestEuropeanWord(line[at - 1], line.substr(at, length))))
            ++sequences;
        at += std::max<std::size_t>(length, 1);
    }
    return sequences > 0 && sequences >= strays;
}

void appendGuess(std::string& text, std::string_view line) {
    const bool utf8 = isMostlyUtf8(line);
    while (!line.empty()) {
        const std::size_t length = utf8 ? sequenceLength(line) : 0;
        if (length > 0)
            text += line.substr(0, length);
        else
            appendUtf8(text, fromWindows1252(line[0]));
        line.remove_prefix(std::max<std::size_t>(length, 1));
    }
}

/// Each line is judged alone, so that one stray byte does not garble the rest of a UTF-8 file.
DecodedText guessLines(std::string_view bytes) {
    DecodedText decoded;
    decoded.text.reserve(bytes.size() + bytes.size() / 16);
    bool inComment = true; // a line that someone will see is the better one to report
    for (std::size_t number = 1; !bytes.empty(); ++number) {
        const std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
        bytes.remove_prefix(line.size());
        if (std::all_of(line.begin(), line.end(), isAscii)) {
            decoded.text += line;
            continue;
        }
        appendGuess(decoded.text, line);
        if (inComment && !isUtf8(line)) {
            inComment = startsWith(trimmed(line), "#");
            if (decoded.guessedLine == 0 || !inComment)
                decoded.guessedLine = number;
        }
    }
    return decoded;
}

/// ISO 2022, which Japanese mail used, has only bytes of ASCII, and leaves ASCII with an escape.
std::size_t lineOfIso2022(std::string_view text) {
    const std::size_t escape = text.find("\x1B$");
    return escape == npos ? 0 : 1 + std::size_t(std::count(text.begin(), text.begin() + escape, '\n'));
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

void appendUtf8(std::string& text, char32_t code) {
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        code = replacementCharacter;
    const unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> leads{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[trailing] | (code >> (6 * trailing)));
    for (unsigned i = trailing; i-- > 0;)
        text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

char32_t takeCharacter(std::string_view& text) {
    const std::size_t length = sequenceLength(text);
    char32_t code = static_cast<unsigned char>(text[0]) & (length == 1 ? 0x7FU : 0x7FU >> length);
    for (std::size_t at = 1; at < length; ++at)
        code = code << 6U | (static_cast<unsigned char>(text[at]) & 0x3FU);
    text.remove_prefix(std::max<std::size_t>(length, 1));
    return length == 0 ? replacementCharacter : code;
}

std::string DecodedText::doubt() const {
    return fmt::format(
        "the encoding of this text is not UTF-8, so it may be garbled. Taken as Windows-1252, it "
        "reads {}. Save it as UTF-8",
        inQuotes(trimmed(split(text, '\n').at(guessedLine - 1))));
}

DecodedText decode(std::string bytes) {
    if (const auto wide = wideEncoding(bytes))
        bytes = fromWide(bytes, *wide);
    std::size_t marks = 0;
    while (startsWith(std::string_view(bytes).substr(marks), "\xEF\xBB\xBF"))
        marks += 3;
    bytes.erase(0, marks);
    if (!bytes.empty() && bytes.back() == '\x1A') // the end-of-file mark of DOS editors
        bytes.pop_back();
    replaceAll(bytes, "\r\r\n", '\n');
    replaceAll(bytes, "\r\n", '\n');
    replaceAll(bytes, "\r", '\n');

    DecodedText decoded;
    if (isUtf8(bytes)) {
        decoded.guessedLine = lineOfIso2022(bytes);
        decoded.text = std::move(bytes);
    } else {
        decoded = guessLines(bytes);
    }
    replaceAll(decoded.text, "\xC2\xA0", ' ');
    return decoded;
}

std::string decodeText(std::string bytes) {
    auto [text, guessedLine] = decode(std::move(bytes));
    // In Shift-JIS, GBK and Big5 the second byte of a character can be a backslash. At the end of a comment
    // it would join the next line to it.
    for (std::size_t at = guessedLine == 0 ? npos : text.find("\\\n", 1); at != npos;
         at = text.find("\\\n", at + 1)) {
        if (!isAscii(text[at - 1]))
            text[at] = '?';
    }
    return std::move(text);
}

} // namespace spotlab
