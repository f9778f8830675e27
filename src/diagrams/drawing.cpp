#include "diagrams/drawing.h"

#include "geometry/surface.h"

#include <glm/gtx/rotate_vector.hpp>

#include <algorithm>

namespace spotlab {
namespace {

constexpr Color outlineColor = rgba(6, 8, 14, 190);

Color outlineOf(Color color) {
    return withAlpha(outlineColor, (outlineColor >> 24U) * (color >> 24U) / 255);
}

} // namespace

glm::vec2 Drawing::sizeOf(const Label& label) const {
    const auto startsCharacter = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; };
    const auto characters = float(std::count_if(label.text.begin(), label.text.end(), startsCharacter));
    return heightOf(label.style) * glm::vec2(0.46F * characters + 0.4F, 1);
}

void Drawing::outlined(const Path& path) {
    for (const Path& dash : dashesOf(path)) {
        paths.push_back({dash.points, outlineOf(dash.color), dash.width + 2.5F * unit()});
        paths.push_back(dash);
    }
}

void Drawing::arrow(glm::vec2 from, glm::vec2 to, Color color, float width) {
    const float length = glm::distance(from, to);
    if (!(length > 0.5F))
        return;
    const glm::vec2 along = (to - from) / length;
    const glm::vec2 across(-along.y, along.x);
    const float head = std::min(4.2F * width, 0.6F * length);
    const glm::vec2 neck = to - head * along;
    const std::vector<glm::vec2> point{to, neck + 0.45F * head * across, neck - 0.45F * head * across};
    paths.push_back({{neck, point[1], to, point[2], neck}, outlineOf(color), 2.5F * unit()});
    paths.push_back({{from, neck}, outlineOf(color), width + 2.5F * unit()});
    paths.push_back({{from, neck + along}, color, width});
    paths.push_back({point, color});
}

void Drawing::dot(glm::vec2 centre, float radius, Color color) {
    std::vector<glm::vec2> points = circle(centre, radius);
    points.pop_back();
    paths.push_back({std::move(points), color});
}

void Drawing::box(glm::vec2 from, glm::vec2 to, Color color) {
    paths.push_back({{from, {to.x, from.y}, to, {from.x, to.y}}, color});
}

void Drawing::place(Label label, glm::vec2 preferred) {
    const glm::vec2 half = sizeOf(label) / 2.0F;
    const glm::vec2 first = glm::length(preferred) > 1e-6F ? glm::normalize(preferred) : glm::vec2(0, -1);
    std::vector<Region> taken = keptClear;
    for (const Label& other : labels)
        taken.push_back({other.at + (0.5F - other.pivot) * sizeOf(other), sizeOf(other)});
    glm::vec2 best = label.at;
    float lowest = std::numeric_limits<float>::max();
    for (int turn = 0; turn < 24; ++turn) { // round once close by, and once further off
        const int step = (turn % 12 + 1) / 2 * (turn % 2 == 0 ? 1 : -1);
        const glm::vec2 way = glm::rotate(first, glm::radians(30.0F) * float(step));
        const float reach = std::min(half.x / (std::abs(way.x) + 1e-6F), half.y / (std::abs(way.y) + 1e-6F));
        const glm::vec2 wanted = label.at + way * (reach + (turn < 12 ? 0.2F : 1.2F) * textHeight);
        const glm::vec2 centre = glm::max(glm::min(wanted, size - half), half);
        float cost = float(turn) + glm::distance(centre, wanted) / unit();
        for (const Region& other : taken) {
            const glm::vec2 shared = half + other.size / 2.0F - glm::abs(centre - other.centre);
            cost += 10 * std::max(std::min(shared.x, shared.y), 0.0F) / unit();
        }
        if (cost < lowest)
            std::tie(lowest, best) = std::pair(cost, centre);
    }
    label.at = best;
    label.pivot = glm::vec2(0.5F);
    labels.push_back(std::move(label));
}

std::vector<glm::vec2> circle(glm::vec2 centre, float radius) {
    constexpr int sides = 28;
    std::vector<glm::vec2> points;
    for (int i = 0; i <= sides; ++i)
        points.push_back(centre + radius * onCircle(float(i) / sides));
    return points;
}

std::vector<Path> dashesOf(const Path& path) {
    if (!path.dashed || path.points.empty())
        return {path};
    constexpr std::size_t maxDashes = 400;
    const float dash = std::max(3.5F * path.width, 6.0F);
    std::vector<Path> dashes{{{path.points.front()}, path.color, path.width}};
    bool drawing = true;
    float left = dash; // of the current dash or gap
    for (std::size_t i = 1; i < path.points.size(); ++i) {
        glm::vec2 from = path.points[i - 1];
        const glm::vec2 to = path.points[i];
        while (glm::distance(from, to) > left && dashes.size() < maxDashes) {
            from += left * glm::normalize(to - from);
            if (drawing)
                dashes.back().points.push_back(from);
            else
                dashes.push_back({{from}, path.color, path.width});
            drawing = !drawing;
            left = drawing ? dash : 0.6F * dash;
        }
        left -= glm::distance(from, to);
        if (drawing)
            dashes.back().points.push_back(to);
    }
    return dashes;
}

} // namespace spotlab
