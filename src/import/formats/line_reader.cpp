#include "import/formats/line_reader.h"

#include "base/text.h"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

namespace spotlab {
namespace {

bool isBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Reads a number from the front of `text`, and removes it.
std::optional<double> takeNumber(std::string_view& text, char decimalMark) {
    const char* first = text.data() + (text.size() > 1 && text[0] == '+' ? 1 : 0);
    double value = 0;
    const auto result = fast_float::from_chars_advanced(
        first, text.data() + text.size(), value,
        fast_float::parse_options(fast_float::chars_format::general, decimalMark));
    if (result.ec == std::errc::invalid_argument)
        return std::nullopt;
    text.remove_prefix(std::size_t(result.ptr - text.data()));
    return value;
}

} // namespace

void LineReader::takeLine() {
    const std::size_t end = std::min(text_.find('\n', next_), text_.size());
    line_ = text_.substr(next_, end - next_);
    next_ = end + 1;
    if (++lineNumber_ % 65536 == 0)
        draft_.reportProgress(float(end) / float(text_.size()));
}

bool LineReader::nextLine() {
    while (next_ < text_.size()) {
        takeLine();
        if (!peek().empty())
            return true;
    }
    line_ = {};
    return false;
}

std::string_view LineReader::peek() {
    while (true) {
        while (!line_.empty() && isBlank(line_.front()))
            line_.remove_prefix(1);
        std::size_t length = 0;
        while (length < line_.size() && !isBlank(line_[length]) && line_[length] != '#')
            ++length;
        if (length == 0 || line_[length - 1] != '\\' || !trimmed(line_.substr(length)).empty())
            return line_.substr(0, length);
        if (length > 1)
            return line_.substr(0, length - 1);
        if (next_ >= text_.size())
            return {};
        takeLine();
    }
}

std::string_view LineReader::word() {
    const std::string_view next = peek();
    line_.remove_prefix(next.size());
    return next;
}

std::string_view LineReader::rest() {
    peek();
    return trimmed(std::exchange(line_, {}));
}

std::optional<double> LineReader::number() {
    const std::string_view whole = peek();
    if (whole.empty())
        return std::nullopt;
    std::string_view left = whole;
    std::optional<double> value = takeNumber(left, '.');
    if (left.size() > 1 && left[0] == ',' && isDigit(left[1]) && !contains(whole, ".")) {
        left = whole; // written by a program that followed its user's locale
        value = takeNumber(left, ',');
    }
    if (!value || (!left.empty() && left.find_first_not_of("0123456789+-.,eE") != std::string_view::npos))
        return std::nullopt;
    if (!left.empty() && left != ",")
        warn(fmt::format("{} is not quite a number, and is read as {}", inQuotes(whole), *value));
    line_.remove_prefix(whole.size());
    return value;
}

glm::vec3 LineReader::point(std::string_view example) {
    glm::vec3 point(0);
    for (int i = 0; i < 3; ++i) {
        const std::string_view before = line_;
        const std::optional<double> value = number();
        if (value && std::abs(*value) <= double(std::numeric_limits<float>::max())) {
            point[i] = float(*value);
            continue;
        }
        line_ = before;
        fail(peek().empty() ? fmt::format("a vertex needs three numbers, as {}", example)
                            : fmt::format("{} is not a finite number; a vertex is three numbers, as {}",
                                          inQuotes(peek()), example));
    }
    return point;
}

std::string LineReader::where() const {
    return fmt::format("{}:{}", path_, std::max<std::size_t>(lineNumber_, 1));
}

void LineReader::fail(const std::string& what) const {
    throw InputError(where(), what);
}

void LineReader::warn(const std::string& what) const {
    draft_.warn(where(), what);
}

std::string_view withoutComment(std::string_view name) {
    for (std::size_t i = 1; i < name.size(); ++i) {
        if (name[i] == '#' && (i + 1 == name.size() || !isDigit(name[i + 1])))
            return trimmed(name.substr(0, i));
    }
    return name;
}

} // namespace spotlab
