#include "base/text.h"
#include "import/formats/line_reader.h"
#include "import/formats/mtl.h"
#include "import/readers.h"

#include <fmt/format.h>

#include <charconv>

namespace spotlab {
namespace {

/// Each counts from 1, and is 0 if it is left out.
struct CornerIndices {
    std::uint32_t position = 0;
    std::uint32_t uv = 0;
    std::uint32_t normal = 0;
};

struct Face {
    std::uint32_t corners;
    std::uint32_t line;
};

/// The last corner that was made at a position. Most corners repeat it, and need not be made again.
struct MadeCorner {
    const Surface* surface = nullptr;
    std::uint32_t uv = 0;
    std::uint32_t normal = 0;
    std::uint32_t index = 0; ///< in the surface
};

/// The faces that have one material.
struct Group {
    std::string material;
    std::vector<Face> faces;
    std::vector<CornerIndices> corners;
};

/// Takes one of the numbers of "1/2/3", and the slash after it. A negative one counts back from `soFar`.
/// Gives 0 for none.
std::uint32_t takeIndex(std::string_view& word, std::size_t soFar) {
    if (word.empty())
        return 0;
    const std::string_view digits = word.substr(0, word.find('/'));
    word.remove_prefix(std::min(digits.size() + 1, word.size()));
    std::int32_t number = 0;
    std::from_chars(digits.data() + (startsWith(digits, "+") ? 1 : 0), digits.data() + digits.size(), number);
    return std::uint32_t(number >= 0 ? number : std::max<std::int64_t>(std::int64_t(soFar) + 1 + number, 0));
}

/// Reads all the lines before it makes any face, since a face may come before its vertices or its library.
class ObjReader {
public:
    ObjReader(std::string_view text, ModelDraft& draft)
        : line_(text, draft.path(), draft), draft_(draft), libraries_(draft) {}

    void read() {
        useMaterial("");
        while (line_.nextLine())
            readStatement(lowercase(line_.word()));
        made_.resize(positions_.size());
        for (const Group& group : groups_) {
            if (!group.faces.empty())
                addFaces(group);
        }
    }

private:
    void readStatement(std::string_view keyword) {
        if (keyword == "v")
            readVertex();
        else if (keyword == "f" || keyword == "fo")
            readFace();
        else if (keyword == "vt")
            uvs_.emplace_back(numbers().value);
        else if (keyword == "vn")
            readNormal();
        else if (keyword == "usemtl")
            useMaterial(std::string(line_.rest()));
        else if (keyword == "mtllib")
            libraries_.read(line_.rest());
    }

    struct Numbers {
        glm::vec3 value{0};
        int count = 0;
    };

    /// Up to three.
    Numbers numbers() {
        Numbers read;
        for (std::optional<double> next; read.count < 3 && (next = line_.number());)
            read.value[read.count++] = float(*next);
        if (read.count < 3 && !line_.peek().empty())
            line_.warn(inQuotes(line_.peek()) + " is not a number, so the rest of this line is left out");
        return read;
    }

    /// One more number is a weight, which only curves use. Three more are a colour, as scanners write it.
    void readVertex() {
        positions_.push_back(line_.point("v 1 0.5 -2"));
        if (const auto [color, count] = numbers(); count == 3) {
            colors_.resize(positions_.size());
            colors_.back() = color;
            brightest_ = std::max({brightest_, color.r, color.g, color.b});
        }
    }

    void readNormal() {
        const auto [normal, count] = numbers();
        normals_.push_back(count == 3 ? normal : glm::vec3(0));
    }

    void readFace() {
        Group& group = groups_[current_];
        Face face{0, std::uint32_t(line_.lineNumber())};
        for (std::string_view word = line_.word(); !word.empty(); word = line_.word(), ++face.corners) {
            std::string_view left = word;
            const CornerIndices corner{takeIndex(left, positions_.size()), takeIndex(left, uvs_.size()),
                                       takeIndex(left, normals_.size())};
            if (corner.position == 0)
                line_.fail(inQuotes(word) + " is not a vertex; vertices count from 1, or back from -1");
            group.corners.push_back(corner);
        }
        if (face.corners < 3) {
            line_.warn("a face needs three corners or more, so this one is left out");
            group.corners.resize(group.corners.size() - face.corners);
            return;
        }
        draft_.requireRoomFor(double(triangles_ += face.corners - 2));
        group.faces.push_back(face);
    }

    void useMaterial(const std::string& name) {
        const auto [entry, isNew] = groupOfMaterial_.try_emplace(name, groups_.size());
        if (isNew)
            groups_.push_back({name, {}, {}});
        current_ = entry->second;
    }

    void addFaces(const Group& group) {
        Surface& surface = draft_.addSurface();
        const MtlMap map = libraries_.apply(group.material, surface);
        const CornerIndices* next = group.corners.data();
        std::vector<std::uint32_t> corners;
        for (const Face& face : group.faces) {
            corners.clear();
            for (std::uint32_t i = 0; i < face.corners; ++i)
                corners.push_back(indexOf(*next++, face, map, surface));
            draft_.addFace(surface, corners);
        }
    }

    [[nodiscard]] std::string placeOf(const Face& face) const {
        return fmt::format("{}:{}", draft_.path(), face.line);
    }

    std::uint32_t indexOf(const CornerIndices& at, const Face& face, const MtlMap& map, Surface& surface) {
        if (at.position > positions_.size())
            throw InputError(placeOf(face), fmt::format("this face uses vertex {}, but the file has only {}",
                                                        at.position, positions_.size()));
        MadeCorner& last = made_[at.position - 1];
        if (last.surface != &surface || last.uv != at.uv || last.normal != at.normal)
            last = {&surface, at.uv, at.normal, draft_.addCorner(surface, cornerAt(at, face, map, surface))};
        return last.index;
    }

    Corner cornerAt(const CornerIndices& at, const Face& face, const MtlMap& map, Surface& surface) {
        Corner corner;
        corner.vertex.position = positions_[at.position - 1];
        if (at.position <= colors_.size() && colors_[at.position - 1]) {
            corner.color = *colors_[at.position - 1] / fullBrightness(brightest_);
            surface.colored = true;
        }
        if (at.uv > 0 && at.uv <= uvs_.size())
            corner.vertex.uv = fromBottomLeft(uvs_[at.uv - 1] * map.scale + map.offset);
        if (at.normal > 0 && at.normal <= normals_.size())
            corner.vertex.normal = normals_[at.normal - 1];
        // A file with no vt or vn at all may still number them.
        if ((at.uv > uvs_.size() && !uvs_.empty()) || (at.normal > normals_.size() && !normals_.empty()))
            draft_.warn(placeOf(face),
                        "this face uses a vt or vn that is not in the file, and goes without it");
        return corner;
    }

    LineReader line_;
    ModelDraft& draft_;
    MtlLibraries libraries_;
    std::vector<glm::vec3> positions_;
    std::vector<std::optional<glm::vec3>> colors_; ///< as far as the last vertex that has one
    float brightest_ = 0;
    std::vector<glm::vec2> uvs_;
    std::vector<glm::vec3> normals_;
    std::vector<MadeCorner> made_; ///< for each position
    std::vector<Group> groups_;
    std::map<std::string, std::size_t> groupOfMaterial_;
    std::size_t current_ = 0;
    std::size_t triangles_ = 0;
};

} // namespace

void readObj(std::string bytes, ModelDraft& draft) {
    ObjReader(decodeText(std::move(bytes)), draft).read();
}

} // namespace spotlab
