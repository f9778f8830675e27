#include "base/text.h"
#include "import/binary.h"
#include "import/formats/line_reader.h"
#include "import/readers.h"

#include <fmt/format.h>

// A facet's own normal is ignored: it is often wrong, and could give only flat shading.

namespace spotlab {
namespace {

constexpr std::size_t titleBytes = 80;
constexpr std::size_t headerBytes = 84;
constexpr std::size_t facetBytes = 50;

/// The two ways to keep a colour in a facet's last two bytes, five bits to a channel.
class FacetColors {
public:
    explicit FacetColors(std::string_view title) {
        const std::string_view mark = "COLOR=";
        if (const std::size_t at = title.find(mark);
            at != std::string_view::npos && at + mark.size() + 3 <= title.size())
            magicsColor_ = glm::vec3(numberAt<glm::u8vec3>(&title[at + mark.size()])) / 255.0F;
    }

    [[nodiscard]] std::optional<glm::vec3> of(unsigned word) const {
        const glm::vec3 lowFirst = glm::vec3(word & 31U, (word >> 5U) & 31U, (word >> 10U) & 31U) / 31.0F;
        const bool flag = (word & 0x8000U) != 0;
        if (magicsColor_)
            return flag ? *magicsColor_ : lowFirst;
        return flag ? std::optional(glm::vec3(lowFirst.z, lowFirst.y, lowFirst.x)) : std::nullopt; // VisCAM's
    }

private:
    std::optional<glm::vec3> magicsColor_; ///< of the whole object
};

void readBinary(std::string_view bytes, std::size_t facets, ModelDraft& draft) {
    draft.requireRoomFor(double(facets));
    const auto facet = [&](std::size_t i) { return &bytes[headerBytes + i * facetBytes]; };
    const auto attribute = [&](std::size_t i) { return numberAt<std::uint16_t>(facet(i) + facetBytes - 2); };
    bool unused = true; // all zeros mean that no facet has a colour of its own, not that all are black
    for (std::size_t i = 0; i < facets && unused; ++i)
        unused = attribute(i) == 0;
    const FacetColors colors(bytes.substr(0, titleBytes));
    const bool magics = colors.of(0).has_value();

    Surface& surface = draft.addSurface();
    for (std::size_t i = 0; i < facets; ++i) {
        const std::optional<glm::vec3> color = colors.of(unused && magics ? 0x8000U : attribute(i));
        surface.colored = surface.colored || color;
        const auto corner = [&](std::size_t number) {
            return Corner{{numberAt<glm::vec3>(facet(i) + number * sizeof(glm::vec3))},
                          color.value_or(Corner().color)};
        };
        draft.addTriangle(surface, corner(1), corner(2), corner(3));
        draft.reportProgress(float(i) / float(facets));
    }
}

/// Goes by words, so it needs no particular line breaks. What stands before "solid" or "facet" is a comment.
void readWords(std::string_view text, ModelDraft& draft) {
    Surface& surface = draft.addSurface();
    std::vector<Corner> loop;
    bool inFacet = false;
    LineReader line(text, draft.path(), draft);
    while (line.nextLine()) {
        const std::string first = lowercase(line.peek());
        if (!inFacet && first != "facet" && first != "outer" && first != "vertex" && first != "solid")
            continue;
        for (std::string word; !(word = lowercase(line.word())).empty();) {
            if (word == "vertex" && (inFacet || first == word)) {
                loop.push_back({{line.point("vertex 1 0.5 -2")}});
            } else if (word == "endloop" || word == "endfacet" || word == "facet" || word == "endsolid") {
                if (!loop.empty() && loop.size() < 3)
                    line.fail("a facet needs three vertices");
                draft.addPolygon(surface, std::exchange(loop, {}));
                inFacet = word == "facet";
            }
        }
    }
    if (surface.triangles.empty() && loop.empty())
        throw InputError(draft.path(),
                         "this file has no triangles: it has no facet with vertices, or it is not STL");
    if (!loop.empty() || inFacet)
        line.warn("the file ends in the middle of a facet; is it cut short?");
    draft.addPolygon(surface, loop);
}

} // namespace

void readStl(std::string bytes, ModelDraft& draft) {
    // The word "solid" decides nothing, since many binary files start with it too.
    const std::size_t body = bytes.size() - std::min(bytes.size(), headerBytes);
    const std::size_t counted = bytes.size() < headerBytes ? 0 : numberAt<std::uint32_t>(&bytes[titleBytes]);
    if (counted > 0 && body % facetBytes == 0 && body / facetBytes == counted) {
        readBinary(bytes, counted, draft);
        return;
    }
    const std::string start = bytes.substr(0, 8192);
    const std::string words = lowercase(decodeText(start));
    if (body == 0 || !contains(start, {"\0", 1}) || (contains(words, "facet") && contains(words, "endloop")))
        readWords(decodeText(std::move(bytes)), draft);
    else if (counted <= body / facetBytes) // a program that wrote as it went may have left the count at 0
        readBinary(bytes, counted == 0 && body % facetBytes == 0 ? body / facetBytes : counted, draft);
    else
        throw InputError(draft.path(),
                         fmt::format("the header promises {} facets, and the file holds {}; is it cut short?",
                                     withCommas(counted), withCommas(body / facetBytes)));
}

} // namespace spotlab
