#include "import/formats/ply_elements.h"

#include "base/text.h"
#include "import/formats/line_reader.h"

#include <fmt/format.h>

namespace spotlab::ply {
namespace {

constexpr const char* cutShort = "the header promises more than the file holds; is it cut short?";

NumberType typeNamed(std::string_view word, const LineReader& line) {
    // In the order of NumberType, twice.
    constexpr std::array<std::string_view, 16> names{
        "char", "uchar", "short", "ushort", "int",   "uint",   "float",   "double",
        "int8", "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"};
    const auto place = std::size_t(std::find(names.begin(), names.end(), lowercase(word)) - names.begin());
    if (place == names.size())
        line.fail(inQuotes(word) +
                  " is not a PLY type; those are char, uchar, short, ushort, int, uint, float and double");
    return NumberType(place % 8);
}

Property readProperty(LineReader& line) {
    Property property;
    if (lowercase(line.peek()) == "list") {
        line.word();
        property.lengthType = typeNamed(line.word(), line);
    }
    property.type = typeNamed(line.word(), line);
    property.name = lowercase(line.word());
    return property;
}

/// Reads up to end_header. No count may be over `fileSize`.
File readHeader(LineReader& line, std::size_t fileSize) {
    File file;
    while (line.nextLine()) {
        const std::string keyword = lowercase(line.word());
        if (keyword == "end_header")
            return file;
        if (keyword == "element") {
            const std::string name = lowercase(line.word());
            const std::optional<double> count = line.number();
            if (!count || !isIndex(*count, fileSize))
                line.fail(count > 0 ? cutShort : "an element needs a name and a count, as element vertex 8");
            file.elements.push_back({name, std::size_t(*count), {}});
        } else if (keyword == "property" && !file.elements.empty()) {
            file.elements.back().properties.push_back(readProperty(line));
        } else if (keyword == "comment" && lowercase(line.word()) == "texturefile") {
            file.textures.emplace_back(line.rest());
        }
    }
    line.fail("this is not a PLY file, or it is cut short: its header has no end_header");
}

/// Where the header of a binary file ends; nothing for a text file.
std::optional<std::size_t> binaryBodyStart(std::string_view bytes, bool& bigEndian) {
    const std::string_view mark = "end_header";
    std::size_t end = bytes.find(mark);
    const auto startsLine = [&](std::size_t at) {
        const std::size_t before = at == 0 ? at : bytes.find_last_not_of(" \t", at - 1);
        return before != std::string_view::npos && (bytes[before] == '\n' || bytes[before] == '\r');
    };
    while (end != std::string_view::npos && !startsLine(end)) // a comment may mention it
        end = bytes.find(mark, end + 1);
    const std::string_view header = bytes.substr(0, end);
    const std::size_t format =
        std::min(header.find("binary_little_endian"), header.find("binary_big_endian"));
    if (end == std::string_view::npos || format >= header.find("format ascii"))
        return std::nullopt;
    bigEndian = startsWith(header.substr(format), "binary_big");
    // Exactly one line ending follows: the body's own first byte may look like another.
    end = std::min(bytes.find_first_of("\r\n", end), bytes.size() - 1);
    return end + (bytes.substr(end, 2) == "\r\n" && contains(header, "\n") ? 2 : 1);
}

/// `next(type)` gives the body's next number, and `startRow()` is called before each row.
template <typename Next, typename StartRow>
void readBody(File& file, ModelDraft& draft, std::size_t fileSize, const Next& next,
              const StartRow& startRow) {
    const auto isUsed = [](const Element& element) {
        return element.name == "vertex" || element.name == "face" || element.name == "tristrips" ||
               element.name == "material";
    };
    while (!file.elements.empty() && !isUsed(file.elements.back()))
        file.elements.pop_back();
    for (Element& element : file.elements) {
        for (std::size_t row = 0; row < element.count && !element.properties.empty(); ++row) {
            startRow();
            for (Property& property : element.properties) {
                const double length = property.lengthType ? next(*property.lengthType, false) : 1;
                if (!isIndex(length, fileSize))
                    throw InputError(draft.path(), fmt::format("{} {} has a list of {} numbers, which cannot "
                                                               "be; does the header describe the body?",
                                                               inQuotes(element.name), row, length));
                for (auto i = std::size_t(length); i > 0; --i)
                    property.values.push_back(next(property.type, property.lengthType.has_value()));
                if (property.lengthType)
                    property.starts.push_back(property.values.size());
            }
        }
    }
}

void readBinaryBody(File& file, std::string_view body, bool bigEndian, ModelDraft& draft) {
    std::size_t at = 0;
    const auto next = [&](NumberType type, bool /*inList*/) {
        if (sizeOf(type) > body.size() - at)
            throw InputError(draft.path(), cutShort);
        return numberAt(&body[std::exchange(at, at + sizeOf(type))], type, bigEndian);
    };
    readBody(file, draft, body.size(), next, [&] { draft.reportProgress(float(at) / float(body.size())); });
}

/// A row is usually a line, whatever follows its numbers. The count of lines shows if that is not so.
void readTextBody(File& file, LineReader& line, std::size_t fileSize, ModelDraft& draft) {
    const auto nextLine = [](LineReader& reader) {
        while (reader.nextLine()) {
            if (reader.peek() != "comment")
                return true;
        }
        return false;
    };
    std::size_t lines = 0;
    for (LineReader ahead = line; nextLine(ahead);)
        ++lines;
    std::size_t rows = 0;
    for (const Element& element : file.elements)
        rows += element.properties.empty() ? 0 : element.count;

    const auto next = [&](NumberType /*type*/, bool inList) {
        if (line.peek().empty() && lines == rows) {
            if (inList)
                line.fail("this list has fewer numbers than its first one promises");
            line.warn("this line has fewer numbers than the header promises; the others are taken as 0");
            return 0.0;
        }
        if (line.peek().empty() && !nextLine(line))
            line.fail(cutShort);
        const std::optional<double> value = line.number();
        if (!value)
            line.fail(inQuotes(line.peek()) + " is not a number");
        return *value;
    };
    line.rest();
    readBody(file, draft, fileSize, next, [&] {
        if (lines >= rows)
            nextLine(line);
    });
}

const Property* findProperty(const Element& element, std::initializer_list<std::string_view> names,
                             bool list) {
    for (const std::string_view name : names) {
        for (const Property& property : element.properties) {
            if (property.name == name && property.lengthType.has_value() == list)
                return &property;
        }
    }
    return nullptr;
}

} // namespace

const Property* Element::scalar(std::initializer_list<std::string_view> names) const {
    return findProperty(*this, names, false);
}

const Property* Element::list(std::initializer_list<std::string_view> names) const {
    return findProperty(*this, names, true);
}

const Element* File::element(std::string_view name) const {
    const auto found = std::find_if(elements.begin(), elements.end(), [&](const Element& element) {
        return element.name == name && element.count > 0;
    });
    return found == elements.end() ? nullptr : &*found;
}

File parse(std::string bytes, ModelDraft& draft) {
    const std::size_t fileSize = bytes.size();
    bool bigEndian = false;
    const std::optional<std::size_t> body = binaryBodyStart(bytes, bigEndian);
    const std::string text = decodeText(body ? bytes.substr(0, *body) : std::exchange(bytes, {}));
    LineReader line(text, draft.path(), draft);
    File file = readHeader(line, fileSize);
    const Element* faces = file.element("face");
    if (faces == nullptr && file.element("tristrips") == nullptr)
        return {};
    draft.requireRoomFor(faces == nullptr ? 0 : double(faces->count));
    if (body)
        readBinaryBody(file, std::string_view(bytes).substr(*body), bigEndian, draft);
    else
        readTextBody(file, line, fileSize, draft);
    return file;
}

} // namespace spotlab::ply
