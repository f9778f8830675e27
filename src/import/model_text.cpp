#include "import/model_files.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace spotlab {
namespace {

bool isBlank(char c) {
    return c == ' ' || c == '\t';
}

/// Takes the next word off the front of `line`; empty at its end or at a comment.
std::string_view takeWord(std::string_view& line) {
    std::size_t first = 0;
    while (first < line.size() && isBlank(line[first]))
        ++first;
    std::size_t end = first;
    while (end < line.size() && !isBlank(line[end]) && line[end] != '#')
        ++end;
    const std::string_view word = line.substr(first, end - first);
    line.remove_prefix(end);
    return word;
}

std::string vertexProblem(std::string_view numbers) {
    int count = 0;
    for (std::string_view word = takeWord(numbers); !word.empty(); word = takeWord(numbers), ++count) {
        const auto isNumeric = [](char c) {
            return (c >= '+' && c <= '9' && c != '/') || c == 'e' || c == 'E';
        };
        if (word == "\\")
            return {}; // it goes on in the next line
        if (!std::all_of(word.begin(), word.end(), isNumeric))
            return fmt::format("{} is not a finite number; a vertex is three numbers, as v 1 0.5 -2",
                               inQuotes(word));
    }
    return count < 3 ? "a vertex needs three numbers, as v 1 0.5 -2" : "";
}

/// Raises `highest` to the highest vertex number that a face uses.
std::string faceProblem(std::string_view corners, long long verticesSoFar, long long& highest) {
    for (std::string_view word = takeWord(corners); !word.empty() && word != "\\"; word = takeWord(corners)) {
        long long number = 0;
        std::from_chars(word.data() + (word[0] == '+' ? 1 : 0), word.data() + word.size(), number);
        if (number == 0 || number < -verticesSoFar)
            return fmt::format("{} is not a vertex; vertices count from 1, or back from -1", inQuotes(word));
        highest = std::max(highest, number);
    }
    return {};
}

/// Moves the keyword to the start of its line and spells it as the format does.
void tidyKeyword(char* line, std::size_t indent, std::size_t length) {
    constexpr std::array<std::string_view, 6> capitalised{"Ka", "Kd", "Ks", "Ke", "Ns", "map_Kd"};
    if (indent == 0 && length == 1 && line[0] >= 'a')
        return; // "v" and "f", which is nearly all of a large file
    std::string keyword = lowercase({line + indent, length});
    for (const std::string_view usual : capitalised) {
        if (usual.size() == length && lowercase(usual) == keyword)
            keyword = usual;
    }
    std::fill_n(std::copy(keyword.begin(), keyword.end(), line), indent, ' ');
}

void tidyWavefront(std::string& text, const std::string& path) {
    if (text.empty() || text.back() != '\n')
        text += '\n';
    long long vertices = 0;
    long long highest = 0;
    std::size_t lineOfHighest = 0;
    std::size_t number = 1;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1, ++number) {
        end = text.find('\n', start);
        std::string_view rest(&text[start], end - start);
        const std::string_view word = takeWord(rest);
        tidyKeyword(&text[start], std::size_t(word.data() - &text[start]), word.size());
        const char keyword = word.size() == 1 ? text[start] : ' ';
        const long long highestBefore = highest;
        const std::string problem = keyword == 'v'   ? vertexProblem(rest)
                                    : keyword == 'f' ? faceProblem(rest, vertices, highest)
                                                     : "";
        if (!problem.empty())
            throw InputError(fmt::format("{}:{}", path, number), problem);
        vertices += keyword == 'v' ? 1 : 0;
        lineOfHighest = highest > highestBefore ? number : lineOfHighest;
    }
    if (highest > vertices)
        throw InputError(
            fmt::format("{}:{}", path, lineOfHighest),
            fmt::format("this face uses vertex {}, but the file has only {}", highest, vertices));
}

/// Assimp believes a PLY header: it takes the memory for what is promised, and waits for it to come.
void checkPlyHeader(std::string_view bytes, const std::string& path) {
    const std::size_t end = bytes.find("end_header");
    if (end == std::string_view::npos)
        throw InputError(path, "this is not a PLY file, or it is cut short: its header has no end_header");
    const bool ascii = contains(bytes.substr(0, end), "format ascii");
    std::size_t room = ascii ? std::size_t(std::count(bytes.begin() + std::ptrdiff_t(end), bytes.end(), '\n'))
                             : bytes.size() - end;
    std::size_t number = 0;
    for (std::string_view line : split(bytes.substr(0, end), '\n')) {
        ++number;
        if (takeWord(line) != "element")
            continue;
        takeWord(line);
        const std::string_view digits = takeWord(line);
        std::size_t count = room + 1;
        std::from_chars(digits.data(), digits.data() + digits.size(), count);
        if (count > room)
            throw InputError(fmt::format("{}:{}", path, number),
                             "the header promises more than the file holds; is it cut short?");
        room -= count;
    }
}

bool isBinaryStl(std::string_view bytes) {
    constexpr std::size_t header = 84;
    std::size_t triangles = 0;
    for (std::size_t i = header; bytes.size() >= header && i-- > header - 4;)
        triangles = triangles << 8U | static_cast<unsigned char>(bytes[i]);
    return bytes.size() == header + 50 * triangles;
}

} // namespace

std::string normalisedModelFile(std::string bytes, const std::string& path) {
    const std::string extension = extensionOf(path);
    const bool wavefront = extension == ".obj" || extension == ".mtl";
    if (wavefront || extension == ".gltf" || (extension == ".stl" && !isBinaryStl(bytes)) ||
        (extension == ".ply" && !contains(std::string_view(bytes).substr(0, 256), "format binary")))
        bytes = decodeText(std::move(bytes));
    if (wavefront)
        tidyWavefront(bytes, path);
    if (extension == ".ply")
        checkPlyHeader(bytes, path);
    return bytes;
}

} // namespace spotlab
