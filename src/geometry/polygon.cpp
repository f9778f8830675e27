#include "geometry/polygon.h"

#include <algorithm>
#include <deque>

// Ear clipping. An ear is a convex corner whose triangle with its two neighbours holds no reflex corner.

namespace spotlab {
namespace {

using Point = glm::dvec2;
using Index = std::uint32_t;

/// Positive if a, b, c turn left.
double turn(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// The polygon seen along the axis that it faces most, from the side on which it is counter-clockwise.
std::vector<Point> projected(const std::vector<glm::vec3>& corners) {
    const glm::dvec3 origin = corners[0];
    glm::dvec3 normal(0);
    for (std::size_t i = 2; i < corners.size(); ++i)
        normal += glm::cross(glm::dvec3(corners[i - 1]) - origin, glm::dvec3(corners[i]) - origin);
    const glm::dvec3 size = glm::abs(normal);
    const int axis = size.x > size.y && size.x > size.z ? 0 : size.y > size.z ? 1 : 2;
    std::vector<Point> points;
    points.reserve(corners.size());
    for (const glm::vec3 corner : corners)
        points.emplace_back(corner[(axis + 1) % 3],
                            std::copysign(1.0, normal[axis]) * corner[(axis + 2) % 3]);
    return points;
}

class EarClipper {
public:
    explicit EarClipper(std::vector<Point> points) : points_(std::move(points)), links_(points_.size()) {
        const auto count = Index(points_.size());
        for (Index i = 0; i < count; ++i) {
            links_[i] = {(i + count - 1) % count, (i + 1) % count};
            if (turnAt(i) <= 0)
                tree_.push_back({i});
        }
        buildTree(0, tree_.size());
    }

    std::vector<Triangle> clipAll() {
        // Only a polygon that crosses itself or has no area runs out of ears. A corner is then cut off
        // anyway.
        while (triangles_.size() + 2 < points_.size()) {
            if (waiting_.empty() && rescans_++ < maxRescans)
                enqueueAll();
            if (waiting_.empty()) {
                clip(survivor_);
                continue;
            }
            const auto [corner, version] = waiting_.front();
            waiting_.pop_front();
            if (version == links_[corner].version && isEar(corner))
                clip(corner);
        }
        return std::move(triangles_);
    }

private:
    static constexpr int maxRescans = 8;

    struct Link {
        Index previous = 0;
        Index next = 0;
        Index version = 0; ///< goes up when a neighbour changes, which outdates its place in the queue
        bool clipped = false;
    };
    /// Of a k-d tree of the corners that are not convex. The root of a range is the node in its middle.
    struct Node {
        Index corner;
        Point min{0};
        Point max{0};
    };

    [[nodiscard]] double turnAt(Index i) const {
        return turn(points_[links_[i].previous], points_[i], points_[links_[i].next]);
    }

    void buildTree(std::size_t first, std::size_t end) {
        if (first == end)
            return;
        Point min = points_[tree_[first].corner];
        Point max = min;
        for (std::size_t i = first; i < end; ++i) {
            min = glm::min(min, points_[tree_[i].corner]);
            max = glm::max(max, points_[tree_[i].corner]);
        }
        const int axis = max.x - min.x > max.y - min.y ? 0 : 1;
        const std::size_t middle = (first + end) / 2;
        std::nth_element(
            tree_.data() + first, tree_.data() + middle, tree_.data() + end,
            [&](const Node& a, const Node& b) { return points_[a.corner][axis] < points_[b.corner][axis]; });
        tree_[middle] = {tree_[middle].corner, min, max};
        buildTree(first, middle);
        buildTree(middle + 1, end);
    }

    /// Whether a box may reach into a counter-clockwise triangle. For a single point the answer is exact.
    static bool overlaps(const std::array<Point, 3>& triangle, Point min, Point max) {
        const auto& [a, b, c] = triangle;
        const auto reachesLeftOf = [&](Point from, Point to) {
            return turn(from, to, {to.y < from.y ? max.x : min.x, to.x > from.x ? max.y : min.y}) >= 0;
        };
        return glm::all(glm::lessThanEqual(min, glm::max(a, glm::max(b, c)))) &&
               glm::all(glm::greaterThanEqual(max, glm::min(a, glm::min(b, c)))) && reachesLeftOf(a, b) &&
               reachesLeftOf(b, c) && reachesLeftOf(c, a);
    }

    [[nodiscard]] bool holdsReflexCorner(const std::array<Point, 3>& triangle, std::size_t first,
                                         std::size_t end) const {
        const std::size_t middle = (first + end) / 2;
        if (first == end || !overlaps(triangle, tree_[middle].min, tree_[middle].max))
            return false;
        const Index corner = tree_[middle].corner;
        const Point point = points_[corner];
        // The cut that joins a hole to the outline visits each of its ends twice.
        const bool shared = point == triangle[0] || point == triangle[1] || point == triangle[2];
        return (!links_[corner].clipped && !shared && overlaps(triangle, point, point) &&
                turnAt(corner) <= 0) ||
               holdsReflexCorner(triangle, first, middle) || holdsReflexCorner(triangle, middle + 1, end);
    }

    [[nodiscard]] bool isEar(Index i) const {
        const std::array<Point, 3> triangle{points_[links_[i].previous], points_[i], points_[links_[i].next]};
        const auto& [a, b, c] = triangle;
        if (turnAt(i) == 0) // a repeated corner or a spike can go; one on a straight side must stay a vertex
            return glm::dot(b - a, c - b) <= 0;
        return turnAt(i) > 0 && !holdsReflexCorner(triangle, 0, tree_.size());
    }

    void enqueueAll() {
        Index corner = survivor_;
        do {
            corner = links_[corner].next;
            waiting_.emplace_back(corner, links_[corner].version);
        } while (corner != survivor_);
    }

    /// The neighbours go to the back of the queue, so a long outline is halved again and again, not fanned.
    void clip(Index i) {
        const Link link = links_[i];
        triangles_.push_back({link.previous, i, link.next});
        links_[i] = {0, 0, link.version + 1, true};
        links_[link.previous].next = link.next;
        links_[link.next].previous = link.previous;
        for (const Index neighbour : {link.previous, link.next})
            waiting_.emplace_back(neighbour, ++links_[neighbour].version);
        survivor_ = link.next;
    }

    std::vector<Point> points_;
    std::vector<Link> links_;
    std::vector<Node> tree_;
    std::deque<std::pair<Index, Index>> waiting_; ///< corners to try, with their versions
    std::vector<Triangle> triangles_;
    Index survivor_ = 0; ///< any corner that is still there
    int rescans_ = 0;
};

bool isConvex(const std::vector<Point>& points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (turn(points[i], points[(i + 1) % points.size()], points[(i + 2) % points.size()]) <= 0)
            return false;
    }
    return true;
}

} // namespace

std::vector<Triangle> triangulated(const std::vector<glm::vec3>& corners) {
    constexpr std::size_t largestFan = 64; // the slivers of a larger one are slow to draw
    if (corners.size() < 3)
        return {};
    std::vector<Point> points = projected(corners);
    if (points.size() > largestFan || !isConvex(points))
        return EarClipper(std::move(points)).clipAll();
    std::vector<Triangle> fan(points.size() - 2);
    for (Index i = 0; i < fan.size(); ++i)
        fan[i] = {0, i + 1, i + 2};
    return fan;
}

} // namespace spotlab
