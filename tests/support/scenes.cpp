#include "support/scenes.h"

#include "image/error_metrics.h"

#include <fmt/ranges.h>

#include <cmath>
#include <filesystem>
#include <random>

namespace spotlab::test {
namespace {

namespace fs = std::filesystem;

std::vector<Setting> parsed(const std::vector<std::string>& settings) {
    std::vector<Setting> all;
    all.reserve(settings.size());
    for (const std::string& text : settings)
        all.push_back({text, "--set", "."});
    return all;
}

Scene changed(Scene scene, const std::vector<std::string>& settings) {
    Warnings ignored;
    applySettings(scene, parsed(settings), ignored);
    return scene;
}

std::string mapOfDifferences(const Image& a, const Image& b, int levels) {
    const glm::ivec2 cells(64, 24);
    std::vector<std::string> rows(std::size_t(cells.y), std::string(std::size_t(cells.x), '.'));
    for (int y = 0; y < a.size().y; ++y) {
        for (int x = 0; x < a.size().x; ++x) {
            if (levelsBetween(a.at(x, y), b.at(x, y)) > levels)
                rows[std::size_t(y * cells.y / a.size().y)][std::size_t(x * cells.x / a.size().x)] = '#';
        }
    }
    return fmt::format("{}", fmt::join(rows, "\n"));
}

class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}
    float real(float min, float max) { return min + (max - min) * float(engine_() % 100000) / 1e5F; }
    glm::vec3 three(float min, float max) { return {real(min, max), real(min, max), real(min, max)}; }
    int below(int count) { return int(engine_() % unsigned(count)); }
    bool oneIn(int count) { return below(count) == 0; }

private:
    std::mt19937 engine_;
};

Light randomLight(Dice& dice, bool beyondGl, float strength) {
    Light light;
    light.attach = dice.oneIn(4) ? Attach::camera : Attach::world;
    const bool held = light.attach == Attach::camera;
    light.position =
        glm::vec4(held ? dice.three(-1, 1) : dice.three(-3, 3) + glm::vec3(0, 6, 3), dice.oneIn(5) ? 0 : 1);
    light.target = dice.three(-2, 2) - glm::vec3(0, 0, held ? 9 : 0);
    light.cutoff = dice.oneIn(4) ? noCone : dice.real(12, 50);
    light.exponent = dice.oneIn(2) ? 0 : dice.real(0, 20);
    light.attenuation = dice.oneIn(2) ? glm::vec3(1, 0, 0) : dice.three(0.3F, 1) * glm::vec3(1, 0.1F, 0.01F);
    light.ambient = dice.three(0, 0.2F);
    light.diffuse = dice.three(0, strength);
    light.specular = dice.three(0, strength);
    if (beyondGl) {
        light.edge = Edge(dice.below(3));
        light.innerCutoff = dice.real(0, 10);
        light.edgeFloor = dice.oneIn(2) ? 0 : 0.3F;
        light.cookie = dice.oneIn(3) ? "builtin:flashlight" : "";
        light.cookieSpace = CookieSpace(dice.below(2));
        light.shadow = dice.oneIn(3);
    }
    return light;
}

} // namespace

Sandbox::Sandbox() : earlier_(fs::current_path().u8string()) {
    do
        path_ = (fs::temp_directory_path() / fmt::format("spotlab-test-{:08x}", std::random_device()()))
                    .u8string();
    while (!fs::create_directory(fs::u8path(path_)));
    fs::current_path(fs::u8path(path_));
}

Sandbox::~Sandbox() {
    std::error_code ignored;
    fs::current_path(fs::u8path(earlier_), ignored);
    fs::remove_all(fs::u8path(path_), ignored);
}

std::string source(const std::string& path) {
    return std::string(paths::source) + "/" + path;
}

Scene sceneOf(const std::string& text, const std::vector<std::string>& settings) {
    return changed(parseDocument(text, "test.toml").scene, settings);
}

Scene opened(const std::string& name, const std::vector<std::string>& settings) {
    Assets assets;
    Progress progress;
    return openDocument(name, parsed(settings), assets, progress).scene;
}

Frame frameOf(const Scene& scene, glm::ivec2 size, double seconds) {
    Assets assets;
    return makeFrame(scene, assets, {size, seconds});
}

Scene floorScene(const std::vector<std::string>& settings) {
    return sceneOf(R"(
        camera = { position = [0, 5.05, 0], target = [0, 0, 0], fov = 90 }
        lighting = { ambient = 0 }
        light = [{ position = [0, 2, 0], direction = [0, -1, 0] }]
        object = [{ shape = "plane", scale = 12, detail = 1, material = { ambient = 1, diffuse = 1 } }])",
                   settings);
}

Scene randomScene(unsigned seed, bool beyondGl) {
    Dice dice(seed);
    Scene scene;
    scene.background = dice.three(0, 0.2F);
    scene.camera.position = dice.three(-2, 2) + glm::vec3(0, 4, 7);
    scene.camera.target = dice.three(-0.5F, 0.5F);
    scene.lighting = {dice.three(0, 0.3F), dice.oneIn(2), dice.oneIn(2), dice.oneIn(2)};
    scene.lighting.specularModel = beyondGl && dice.oneIn(3) ? SpecularModel::phong : SpecularModel::blinn;
    const int lights = 1 + int(seed % maxLights);
    for (int i = 0; i < lights; ++i)
        scene.lights.push_back(randomLight(dice, beyondGl, 1.3F / std::sqrt(float(lights))));
    for (int shape = 0; shape < 6; ++shape) {
        Object& object = scene.objects.emplace_back();
        const int row = shape / 3;
        object.shape = Shape(shape);
        object.detail = 3 + dice.below(5);
        object.position = glm::vec3(3 * (shape % 3 - 1), 0, 3 * row - 2);
        object.scale = dice.three(1.4F, 2.6F) * glm::vec3(dice.oneIn(3) ? -1 : 1, 1, 1);
        object.rotation = dice.three(-180, 180);
        if (object.shape == Shape::plane) { // a floor that passes behind the camera, to be clipped
            object.position.y = -2;
            object.scale *= 14;
            object.rotation *= glm::vec3(0.02F, 1, 0.02F);
        }
        object.ambient = dice.three(0, 0.5F);
        object.diffuse = dice.three(0.2F, 1);
        object.specular = dice.three(0, 0.8F);
        object.emission = dice.three(0, 0.1F);
        object.shininess = dice.real(2, 60);
        object.texture = beyondGl && dice.oneIn(3) ? "builtin:planks" : "";
    }
    return scene;
}

testing::AssertionResult mentions(const std::string& text, const std::string& part) {
    if (contains(text, part))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << "\"" << part << "\" is not in: " << text;
}

testing::AssertionResult near(glm::vec3 actual, glm::vec3 expected, float tolerance) {
    if (glm::all(glm::lessThanEqual(glm::abs(actual - expected), glm::vec3(tolerance))))
        return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << fmt::format("({}, {}, {}) is not within {} of ({}, {}, {})", actual.x, actual.y, actual.z,
                          tolerance, expected.x, expected.y, expected.z);
}

testing::AssertionResult alike(const Image& expected, const Image& actual, int levels, double share,
                               double mean) {
    if (expected.size() != actual.size())
        return testing::AssertionFailure() << "the sizes differ";
    const double differing = fractionDifferingOffEdges(expected, actual, levels);
    const double error = errorMetrics(expected, actual).meanError;
    if (differing <= share && error <= mean)
        return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << fmt::format("{:.4f} of the pixels differ, and the mean error is {:.3f}:\n{}", differing, error,
                          mapOfDifferences(expected, actual, levels));
}

testing::AssertionResult identical(const Image& expected, const Image& actual) {
    return alike(expected, actual, 0, 0, 0);
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    EXPECT_TRUE(mentions(text, from));
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

} // namespace spotlab::test
