#include "ui/kit/software_backend.h"

#include "ui/kit/theme.h"

#include <array>

namespace spotlab::ui {
namespace {

float alphaAt(const Atlas& atlas, glm::vec2 uv) {
    const glm::vec2 at = uv * glm::vec2(atlas.size) - 0.5F;
    const auto texel = [&](int x, int y) {
        const glm::ivec2 cell =
            glm::clamp(glm::ivec2(glm::floor(at)) + glm::ivec2(x, y), glm::ivec2(0), atlas.size - 1);
        return float(atlas.alpha[cell.y * atlas.size.x + cell.x]) / 255;
    };
    const glm::vec2 t = glm::fract(at);
    return glm::mix(glm::mix(texel(0, 0), texel(1, 0), t.x), glm::mix(texel(0, 1), texel(1, 1), t.x), t.y);
}

void rasteriseTriangle(Image& image, const std::array<ImDrawVert, 3>& corners, const Atlas& atlas,
                       Rect clip) {
    glm::dmat3 places(1);
    glm::mat3x2 uvs(0);
    glm::mat3x4 colors(0);
    glm::vec2 min(image.size());
    glm::vec2 max(0);
    for (int i = 0; i < 3; ++i) {
        const ImDrawVert& corner = corners[std::size_t(i)];
        const ImVec4 color = ImGui::ColorConvertU32ToFloat4(corner.col);
        places[i] = {corner.pos.x, corner.pos.y, 1};
        uvs[i] = vec(corner.uv);
        colors[i] = {color.x, color.y, color.z, color.w};
        min = glm::min(min, glm::max(vec(corner.pos), 0.0F));
        max = glm::max(max, glm::min(vec(corner.pos), glm::vec2(image.size())));
    }
    if (glm::determinant(places) == 0)
        return;
    const glm::dmat3 weightsAt = glm::inverse(places);
    const Rect box = overlap({min, glm::ivec2(max) - glm::ivec2(min) + 1}, clip);
    for (int y = box.corner.y; y < box.corner.y + box.size.y; ++y) {
        for (int x = box.corner.x; x < box.corner.x + box.size.x; ++x) {
            // Slightly off the centre, so that no pixel lies on the edge that two triangles share.
            const glm::vec3 weights = weightsAt * glm::dvec3(x + 0.50013, y + 0.50007, 1);
            if (glm::any(glm::lessThan(weights, glm::vec3(0))))
                continue;
            const glm::vec4 color = colors * weights;
            Pixel& pixel = image.at(x, y);
            pixel = toPixel(glm::mix(glm::vec3(pixel) / 255.0F, glm::vec3(color),
                                     color.a * alphaAt(atlas, uvs * weights)));
        }
    }
}

} // namespace

void rasteriseUi(Image& image, const ImDrawData& data, const Atlas& atlas) {
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImDrawList& list = *data.CmdLists[i];
        for (const ImDrawCmd& command : list.CmdBuffer) {
            const glm::ivec2 from(command.ClipRect.x, command.ClipRect.y);
            const glm::ivec2 to(command.ClipRect.z, command.ClipRect.w);
            const Rect clip = overlap({from, to - from}, {{0, 0}, image.size()});
            const auto corner = [&](unsigned index) {
                return list.VtxBuffer[list.IdxBuffer[int(command.IdxOffset + index)]];
            };
            for (unsigned first = 0; first + 2 < command.ElemCount; first += 3)
                rasteriseTriangle(image, {corner(first), corner(first + 1), corner(first + 2)}, atlas, clip);
        }
    }
}

} // namespace spotlab::ui
