#include "base/text.h"
#include "import/binary.h"
#include "import/formats/line_reader.h"
#include "import/readers.h"

#include <fmt/format.h>

// Geomview's Object File Format: a keyword, the counts, a line for each vertex and a line for each face.

namespace spotlab {
namespace {

/// What the letters before "OFF" add to each vertex.
struct VertexLayout {
    bool uv = false;
    bool color = false;
    bool normal = false;
    bool homogeneous = false;
};

class OffReader {
public:
    OffReader(std::string_view text, ModelDraft& draft) : line_(text, draft.path(), draft), draft_(draft) {}

    void read() {
        const auto [vertexCount, faceCount] = readHeader();
        for (std::size_t i = 0; i < vertexCount; ++i) {
            requireLine(i, vertexCount, "vertices");
            readVertex();
        }
        const float full = fullBrightness(brightest_);
        for (Corner& vertex : vertices_)
            vertex.color /= layout_.color ? full : 1;
        Surface& surface = draft_.addSurface();
        surface.colored = layout_.color;
        for (std::size_t i = 0; i < faceCount; ++i) {
            requireLine(i, faceCount, "faces");
            readFace(surface);
        }
    }

private:
    std::pair<std::size_t, std::size_t> readHeader() {
        line_.nextLine();
        std::optional<double> vertexCount;
        const std::string keyword = lowercase(line_.peek());
        if (const std::size_t off = keyword.find("off"); off != std::string::npos) {
            const std::string_view letters = line_.word().substr(0, off);
            const auto has = [&](const char* part) { return contains(lowercase(letters), part); };
            const bool dimension = contains(letters, "n");
            layout_ = {has("st"), has("c"), contains(letters, "N"), has("4")};
            if (lowercase(line_.peek()) == "binary")
                line_.fail("binary OFF is not read; export the model as text OFF, or as PLY");
            if (dimension && headerNumber() != 3)
                line_.fail("only three-dimensional OFF is read");
            // The ModelNet collection leaves out the break after the keyword: "OFF490 518 0".
            if (LineReader joined(std::string_view(keyword).substr(off + 3), draft_.path(), draft_);
                joined.nextLine())
                vertexCount = joined.number();
        }
        const std::size_t vertices = countOf(vertexCount ? vertexCount : headerNumber());
        return {vertices, countOf(headerNumber())};
    }

    std::optional<double> headerNumber() {
        if (line_.peek().empty())
            line_.nextLine();
        return line_.number();
    }

    std::size_t countOf(std::optional<double> number) {
        if (!number || !isIndex(*number, std::numeric_limits<std::uint32_t>::max()))
            line_.fail(
                "an OFF file starts with OFF and its numbers of vertices, faces and edges, as OFF 8 6 12");
        return std::size_t(*number);
    }

    void requireLine(std::size_t read, std::size_t promised, const char* what) {
        if (!line_.nextLine())
            line_.fail(fmt::format("the header promises {} {}, and the file ends after {}; is it cut short?",
                                   withCommas(promised), what, withCommas(read)));
    }

    std::vector<float> restOfLine() {
        std::vector<float> numbers;
        while (const std::optional<double> next = line_.number())
            numbers.push_back(float(*next));
        return numbers;
    }

    void readVertex() {
        Corner& corner = vertices_.emplace_back();
        corner.vertex.position = line_.point("1 0.5 -2");
        if (layout_.homogeneous)
            corner.vertex.position /= float(line_.number().value_or(1));
        if (layout_.normal) {
            for (int i = 0; i < 3; ++i)
                corner.vertex.normal[i] = float(line_.number().value_or(0));
        }
        std::vector<float> rest = restOfLine();
        if (layout_.uv && rest.size() >= 2) {
            corner.vertex.uv = fromBottomLeft({rest[rest.size() - 2], rest.back()});
            rest.resize(rest.size() - 2);
        }
        if (layout_.color && rest.size() >= 3) {
            corner.color = {rest[0], rest[1], rest[2]};
            brightest_ = std::max({brightest_, rest[0], rest[1], rest[2]});
        }
    }

    void readFace(Surface& surface) {
        const char* form = "a face is its number of corners and then their vertices, as 3 0 1 2";
        const std::optional<double> count = line_.number();
        if (!count || !(*count >= 0))
            line_.fail(form);
        std::vector<Corner> corners;
        while (double(corners.size()) < *count) {
            const std::optional<double> index = line_.number();
            if (!index)
                line_.fail(form);
            if (!isIndex(*index, vertices_.size()))
                line_.fail(fmt::format("this face uses vertex {}, but the file has {}, which count from 0",
                                       *index, vertices_.size()));
            corners.push_back(vertices_[std::size_t(*index)]);
        }
        // A single number would be a place in Geomview's own colour map.
        if (const std::vector<float> rest = restOfLine(); rest.size() >= 3) {
            const float full = fullBrightness(*std::max_element(rest.begin(), rest.end()));
            for (Corner& corner : corners)
                corner.color = glm::vec3(rest[0], rest[1], rest[2]) / full;
            surface.colored = true;
        }
        draft_.addPolygon(surface, corners);
    }

    LineReader line_;
    ModelDraft& draft_;
    VertexLayout layout_;
    std::vector<Corner> vertices_;
    float brightest_ = 0;
};

} // namespace

void readOff(std::string bytes, ModelDraft& draft) {
    OffReader(decodeText(std::move(bytes)), draft).read();
}

} // namespace spotlab
