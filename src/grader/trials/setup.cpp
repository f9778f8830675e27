#include "grader/trials/setup.h"

#include "gl/pixel_transfer.h"
#include "grader/shader/canvas.h"
#include "image/error_metrics.h"

#include <algorithm>

namespace spotlab::grader {

void Setup::placeLamp(glm::vec3 offset) {
    values.lamp = centre + offset;
    values.axis = -glm::normalize(offset);
    turnLamp(0.7F); // exactly on the axis, rounding takes the cosine above 1, where acos() is undefined
}

void Setup::turnLamp(float degrees) {
    const glm::vec3 side = glm::normalize(glm::cross(values.axis, glm::vec3(0.4F, -1, 0.1F)));
    values.axis = std::cos(glm::radians(degrees)) * values.axis + std::sin(glm::radians(degrees)) * side;
}

void Setup::keepOnly(const std::vector<Color>& colors) {
    for (std::size_t i = 1; i < values.colors.size(); ++i) {
        if (std::find(colors.begin(), colors.end(), Color(i)) == colors.end())
            values.colors[i] = glm::vec3(0);
    }
}

Setup neutralSetup(const SurfacePointer& surface) {
    Setup setup{surface, {}};
    Values& values = setup.values;
    values.clipFromEye = surface->clipFromEye;
    values.setCone(80, 74); // wide even for a shader that takes these for radians
    values.shininess = 12;
    values[Color::lightAmbient] = {0.7F, 0.45F, 0.6F};
    values[Color::lightDiffuse] = {1, 0.9F, 0.7F};
    values[Color::lightSpecular] = {0.8F, 0.7F, 1};
    values[Color::sceneAmbient] = {0.4F, 0.6F, 0.75F};
    values[Color::materialAmbient] = {0.4F, 0.8F, 0.6F};
    values[Color::materialDiffuse] = {0.85F, 0.6F, 0.75F};
    values[Color::materialSpecular] = {0.65F, 0.9F, 0.8F};
    values[Color::emission] = {0.15F, 0.25F, 0.1F};
    setup.placeLamp(glm::normalize(glm::vec3(0.62F, 0.33F, 0.71F)));
    return setup;
}

double degreesOffAxis(const Values& values, const Sample& sample) {
    return degreesOfCosine(
        glm::dot(glm::normalize(sample.position - values.lamp), glm::normalize(values.axis)));
}

void paint(Shader& shader, const Setup& setup, int side) {
    Mesh mesh = setup.surface->mesh;
    if (const glm::mat4 eyeFromMesh = setup.values.eyeFromMesh(); eyeFromMesh != glm::mat4(1)) {
        const glm::mat4 meshFromEye = glm::inverse(eyeFromMesh);
        for (Vertex& vertex : mesh.vertices) {
            vertex.position = transformed(meshFromEye, vertex.position);
            vertex.normal = glm::normalize(vertex.normal * glm::mat3(eyeFromMesh));
        }
    }
    glViewport(0, 0, side, side);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    shader.draw(mesh, setup.values);
}

Image pictureOf(Shader& shader, const Setup& setup) {
    glClearColor(0, 0, 0, 1);
    paint(shader, setup, canvasSide);
    return gl::readPixels(glm::ivec2(canvasSide));
}

std::vector<bool> coverageOf(Shader& shader, const Setup& setup, int side) {
    paint(shader, setup, side);
    std::vector<float> depths(std::size_t(side) * std::size_t(side));
    glReadPixels(0, 0, side, side, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    std::vector<bool> covered(depths.size());
    std::transform(depths.begin(), depths.end(), covered.begin(),
                   [](float depth) { return depth < 0.99999F; });
    return covered;
}

Coloring coloringOf(const Image& picture) {
    return [&picture](const Sample& sample) { return picture.at(sample.pixel.x, sample.pixel.y); };
}

bool differs(const Image& picture, glm::ivec2 at, Pixel color, int levels) {
    constexpr int jump = 16;
    const Pixel own = picture.at(at.x, at.y);
    if (levelsBetween(own, color) <= levels)
        return false;
    Pixel min = own;
    Pixel max = own;
    for (int i = 0; i < 9; ++i) {
        const Pixel next = picture.at(at.x + i % 3 - 1, at.y + i / 3 - 1);
        min = glm::min(min, next);
        max = glm::max(max, next);
    }
    const bool besideJump = std::max(levelsBetween(own, min), levelsBetween(own, max)) > jump;
    return !besideJump || levelsBetween(color, glm::clamp(color, min, max)) > levels;
}

bool agree(const Image& picture, const Coloring& coloring, const Surface& surface, double share) {
    auto allowed = long(share * double(surface.samples.size()));
    return std::none_of(surface.samples.begin(), surface.samples.end(), [&](const Sample& sample) {
        return differs(picture, sample.pixel, coloring(sample)) && --allowed < 0;
    });
}

int peakOf(const Coloring& coloring, const Surface& surface) {
    int peak = 0;
    for (const Sample& sample : surface.samples)
        peak = std::max(peak, levelsBetween(coloring(sample), Pixel(0)));
    return peak;
}

int contrastOf(const Image& picture, const Surface& surface) {
    Pixel min(255);
    Pixel max(0);
    for (const Sample& sample : surface.samples) {
        min = glm::min(min, picture.at(sample.pixel.x, sample.pixel.y));
        max = glm::max(max, picture.at(sample.pixel.x, sample.pixel.y));
    }
    return levelsBetween(min, max);
}

} // namespace spotlab::grader
