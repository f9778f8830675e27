#include "gl/driver.h"

#include "base/stopwatch.h"
#include "gl/draw_scene.h"
#include "gl/passes.h"
#include "gl/pixel_transfer.h"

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

std::string Driver::prepare(const Job& job) {
    uploads_.dropUnused();
    bool held = true;
    for (const Part& part : job.frame.parts) {
        if (part.texture && part.texture->wrap != repeating && !capabilities_.wrapModes)
            return "this driver cannot clamp or mirror a texture";
        held = held && uploads_.upload(part.texture);
    }
    for (const Lamp& lamp : job.frame.lamps)
        held = held && (job.shading == Shading::vertex || uploads_.upload(lamp.cookie));
    if (!held)
        return "this driver has not enough memory for the scene's images";
    if (!usesOwnPrograms(job))
        return {};
    if (!job.passPerLight)
        return programs_.prepare(job.frame);
    for (const Pass& pass : passesOf(job.frame, true)) {
        if (std::string problem = programs_.prepare(pass.frame); !problem.empty())
            return problem;
    }
    return {};
}

void Driver::prepareOrThrow(const Job& job) {
    if (const std::string problem = prepare(job); !problem.empty())
        throw DriverError(problem);
}

void Driver::drawTile(const Job& job, Rect tile, glm::ivec2 lowerLeft) {
    const std::optional<Frame> part =
        tile.size == job.frame.view.size ? std::nullopt : std::optional(cropped(job.frame, tile));
    const Frame& frame = part ? *part : job.frame;
    const auto programFor = [&](const Part& drawn) {
        return usesOwnPrograms(job) ? programs_.programFor(drawn) : job.program;
    };
    const auto draw = [&](const Frame& pass) {
        if (job.passPerLight)
            programs_.prepare(pass);
        if (usesOwnPrograms(job))
            programs_.bindMaps(pass);
        drawScene(pass, programFor, uploads_, capabilities_);
    };
    glViewport(lowerLeft.x, lowerLeft.y, tile.size.x, tile.size.y);
    clearScene(frame, uploads_);
    const bool lacksSeparateSpecular =
        job.shading == Shading::vertex && frame.lighting.separateSpecular && !capabilities_.separateSpecular;
    if (job.program != 0 && drawProgram_)
        drawProgram_(frame, job.program);
    else if (job.passPerLight || lacksSeparateSpecular)
        drawPasses(passesOf(frame, job.passPerLight), draw);
    else
        draw(frame);
    if (job.overlay != nullptr)
        drawOverlay(frame, *job.overlay, tile.corner, uploads_);
}

void Driver::paint(const Job& job, glm::ivec2 corner, Rect clip) {
    prepareOrThrow(job);
    for (const Rect tile : tilesOf(job.frame.view.size, glm::ivec2(capabilities_.maxViewportSide))) {
        const Rect placed{corner + tile.corner, tile.size};
        if (const Rect touched = overlap(placed, clip); !touched.empty()) {
            const Scissor scissor(touched, surface_);
            drawTile(job, tile, lowerLeftOf(placed, surface_));
        }
    }
}

void Driver::drawOffscreen(const Job& job, const std::function<void(Rect tile)>& afterTile) {
    prepareOrThrow(job);
    glm::ivec2 tileSize =
        glm::min(job.frame.view.size, std::min(capabilities_.maxViewportSide, largestOffscreen));
    std::optional<BoundFramebuffer> bound;
    if (capabilities_.framebuffers && offscreen_.reserve(tileSize))
        bound.emplace(offscreen_.name());
    else
        tileSize = glm::min(tileSize, surface_); // the back buffer, which is not shown until it is swapped
    for (const Rect tile : tilesOf(job.frame.view.size, tileSize)) {
        drawTile(job, tile, {0, 0});
        afterTile(tile);
    }
}

Image Driver::picture(const Job& job) {
    Image picture(job.frame.view.size);
    drawOffscreen(job, [&](Rect tile) { paste(picture, readPixels(tile.size), tile.corner); });
    return picture;
}

double Driver::timeFrame(const Job& job) {
    glFinish();
    const Stopwatch watch;
    drawOffscreen(job, [](Rect) { glFinish(); });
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
