#include "cli/commands.h"

#include "cli/json.h"
#include "gl/context/headless.h"
#include "views/renderer.h"

namespace spotlab::cli {
namespace {

const char* verdictOf(std::optional<bool> agrees) {
    return !agrees ? "not run" : *agrees ? "passed" : "FAILED";
}

Json describe(const gl::Capabilities& has, const SelfTest& test) {
    Json features;
    Json fallbacks = Json::array();
    for (const gl::Feature& feature : gl::allFeatures()) {
        features[feature.name] = has.*feature.present;
        if (!(has.*feature.present))
            fallbacks.push_back(feature.fallback);
    }
    return {
        {"driver", true},
        {"vendor", has.vendor},
        {"renderer", has.renderer},
        {"version", has.version},
        {"glsl_version", has.glsl ? Json(has.glslVersion) : Json()},
        {"max_texture_size", has.maxTextureSide},
        {"max_viewport_size", has.maxViewportSide},
        {"features", features},
        {"fallbacks", fallbacks},
        {"per_pixel", test.pixelAgrees ? "gl" : "cpu"},
        {"self_test",
         {{"vertex", test.vertexAgrees}, {"pixel", test.pixelAgrees ? Json(*test.pixelAgrees) : Json()}}}};
}

void printReport(const gl::Capabilities& has, const SelfTest& test) {
    const auto row = [](const char* name, const std::string& value) {
        fmt::print("{:<26}{}\n", name, value);
    };
    row("Driver", fmt::format("{}, by {}", has.renderer, has.vendor));
    row("OpenGL", has.version);
    row("Largest texture, viewport", fmt::format("{}, {}", has.maxTextureSide, has.maxViewportSide));
    for (const gl::Feature& feature : gl::allFeatures())
        row(feature.description, has.*feature.present ? "yes" : fmt::format("no: {}", feature.fallback));
    fmt::print("\nSelf-test, against the equation on the CPU:\n");
    row("per vertex", verdictOf(test.vertexAgrees));
    row("per pixel", test.pixelAgrees ? verdictOf(test.pixelAgrees)
                                      : fmt::format("drawn by the CPU, since {}", test.fallbackReason));
    if (!test.vertexAgrees || !test.pixelAgrees.value_or(true))
        fmt::print(
            "\nThis driver lights the test scene wrongly. --renderer cpu draws both views without it.\n");
}

} // namespace

Status info(const Arguments& arguments) {
    constexpr glm::ivec2 surface(320, 180);
    try {
        const gl::HeadlessContext context(surface);
        gl::Driver driver(gl::headlessCapabilities(surface), surface);
        const SelfTest test = selfTest(driver);
        if (arguments.json)
            print(describe(driver.capabilities(), test));
        else
            printReport(driver.capabilities(), test);
    } catch (const DriverError& error) {
        if (arguments.json)
            print({{"driver", false}, {"reason", error.what()}, {"per_pixel", "cpu"}});
        else
            fmt::print("No driver: {}.\nThe CPU draws both views for render, compare and handout; check "
                       "cannot run.\n",
                       error.what());
    }
    return done;
}

} // namespace spotlab::cli
