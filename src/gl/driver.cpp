#include "gl/driver.h"

#include "base/stopwatch.h"
#include "gl/draw_scene.h"
#include "gl/surface.h"

#include <optional>

namespace spotlab::gl {
namespace {

constexpr int largestOffscreen = 4096; // a side; a larger picture is drawn in tiles, to spare video memory

std::vector<Rect> tilesOf(glm::ivec2 size, glm::ivec2 tileSize) {
    std::vector<Rect> tiles;
    for (int y = 0; y < size.y; y += tileSize.y) {
        for (int x = 0; x < size.x; x += tileSize.x)
            tiles.push_back({{x, y}, glm::min(tileSize, size - glm::ivec2(x, y))});
    }
    return tiles;
}

bool usesOwnPrograms(const Job& job) {
    return job.shading == Shading::pixel && job.program == 0;
}

} // namespace

std::string Driver::obstacleTo(const Job& job) {
    return usesOwnPrograms(job) ? programs_.prepare(job.shot) : "";
}

void Driver::prepare(const Job& job) {
    uploads_.dropUnused();
    if (const std::string obstacle = obstacleTo(job); !obstacle.empty())
        throw DriverError(
            obstacle +
            ", so it cannot draw the per-pixel view. Leave out --renderer gl, or use --renderer cpu");
    if (usesOwnPrograms(job))
        programs_.bindMaps(job.shot);
}

void Driver::drawTile(const Job& job, Rect tile, glm::ivec2 lowerLeft) {
    const std::optional<Shot> part =
        tile.size == job.shot.view.size ? std::nullopt : std::optional(cropped(job.shot, tile));
    const Shot& shot = part ? *part : job.shot;
    const auto programFor = [&](const Part& drawn) {
        return usesOwnPrograms(job) ? programs_.programFor(drawn) : job.program;
    };
    glViewport(lowerLeft.x, lowerLeft.y, tile.size.x, tile.size.y);
    drawScene(shot, programFor, uploads_, capabilities_);
    if (job.sketch != nullptr)
        drawSketch(shot, *job.sketch, tile.corner, uploads_);
}

void Driver::paint(const Job& job, glm::ivec2 corner, Rect clip) {
    prepare(job);
    for (const Rect tile : tilesOf(job.shot.view.size, glm::ivec2(capabilities_.maxViewportSide))) {
        const Rect placed{corner + tile.corner, tile.size};
        if (const Rect touched = overlap(placed, clip); !touched.empty()) {
            const Scissor scissor(touched, surface_);
            drawTile(job, tile, lowerLeftOf(placed, surface_));
        }
    }
}

void Driver::drawOutOfSight(const Job& job, const std::function<void(Rect tile)>& afterTile) {
    prepare(job);
    glm::ivec2 tileSize =
        glm::min(job.shot.view.size, std::min(capabilities_.maxViewportSide, largestOffscreen));
    std::optional<BoundFramebuffer> bound;
    if (capabilities_.framebuffers && offscreen_.reserve(tileSize))
        bound.emplace(offscreen_.name());
    else
        tileSize = glm::min(tileSize, surface_); // the back buffer, which is not shown until it is swapped
    for (const Rect tile : tilesOf(job.shot.view.size, tileSize)) {
        drawTile(job, tile, {0, 0});
        afterTile(tile);
    }
}

Image Driver::picture(const Job& job) {
    Image picture(job.shot.view.size);
    drawOutOfSight(job, [&](Rect tile) { paste(picture, readPixels(tile.size), tile.corner); });
    return picture;
}

double Driver::timeFrame(const Job& job) {
    glFinish();
    const Stopwatch watch;
    drawOutOfSight(job, [](Rect) { glFinish(); });
    return watch.milliseconds();
}

void Driver::multisampled(const std::function<void()>& draw) {
    const bool fits = glm::all(glm::lessThanEqual(surface_, glm::ivec2(capabilities_.maxViewportSide)));
    if (!capabilities_.multisampling || !fits || !multisampled_.reserve(surface_, 4) ||
        !offscreen_.reserve(surface_)) {
        draw();
        return;
    }
    const BoundFramebuffer bound(multisampled_.name());
    draw();
    // By way of a plain buffer of the same format: samples cannot be resolved into a window of another.
    for (const GLuint target : {offscreen_.name(), bound.earlier()}) {
        glBindFramebufferEXT(GL_DRAW_FRAMEBUFFER_EXT, target);
        glBlitFramebufferEXT(0, 0, surface_.x, surface_.y, 0, 0, surface_.x, surface_.y, GL_COLOR_BUFFER_BIT,
                             GL_NEAREST);
        glBindFramebufferEXT(GL_READ_FRAMEBUFFER_EXT, target);
    }
}

} // namespace spotlab::gl
