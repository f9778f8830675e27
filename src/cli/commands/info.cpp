#include "cli/commands.h"

#include "cli/json.h"
#include "gl/context/headless.h"
#include "views/renderer.h"

namespace spotlab::cli {
namespace {

/// Per vertex, and per pixel.
using SelfTests = std::array<SelfTest, 2>;

/// Where the CPU draws the per-pixel view, there are no passes to speak of.
bool fallsBack(const gl::Feature& feature, const SelfTest& pixel) {
    return feature.present != &gl::Capabilities::singlePass || !pixel.route.onCpu();
}

Json describe(const gl::Capabilities& has, const SelfTests& tests) {
    const auto& [vertex, pixel] = tests;
    Json features;
    Json fallbacks = Json::array();
    for (const gl::Feature& feature : gl::allFeatures()) {
        features[feature.name] = has.*feature.present;
        if (!(has.*feature.present) && fallsBack(feature, pixel))
            fallbacks.push_back(feature.fallback);
    }
    return {{"driver", true},
            {"vendor", has.vendor},
            {"renderer", has.renderer},
            {"version", has.version},
            {"glsl_version", has.glsl ? Json(has.glslVersion) : Json()},
            {"max_texture_size", has.maxTextureSide},
            {"max_viewport_size", has.maxViewportSide},
            {"features", features},
            {"fallbacks", fallbacks},
            {"per_vertex", vertex.route.onCpu() ? "cpu" : "gl"},
            {"per_pixel", pixel.route.onCpu() ? "cpu" : "gl"},
            {"self_test",
             {{"vertex", vertex.agrees.value_or(false)},
              {"pixel", pixel.agrees ? Json(*pixel.agrees) : Json()}}}};
}

void printReport(const gl::Capabilities& has, const SelfTests& tests) {
    const auto row = [](const char* name, const std::string& value) {
        fmt::print("{:<30} {}\n", name, value);
    };
    row("Driver", fmt::format("{}, by {}", has.renderer, has.vendor));
    row("OpenGL", has.version);
    row("Largest texture, viewport", fmt::format("{}, {}", has.maxTextureSide, has.maxViewportSide));
    for (const gl::Feature& feature : gl::allFeatures())
        row(feature.description, has.*feature.present           ? "yes"
                                 : fallsBack(feature, tests[1]) ? fmt::format("no: {}", feature.fallback)
                                                                : "no");
    fmt::print("\nSelf-test, against the equation on the CPU:\n");
    for (const Shading shading : {Shading::vertex, Shading::pixel}) {
        const SelfTest& test = tests[std::size_t(shading)];
        const std::string verdict = !test.agrees ? "not run" : *test.agrees ? "passed" : "FAILED";
        const std::string notice = noticeOf(test.route, shading);
        row(shading == Shading::vertex ? "per vertex" : "per pixel",
            notice.empty() ? verdict : fmt::format("{}. {}", verdict, notice));
    }
    if (const std::string advice = gl::environmentAdvice(); !advice.empty())
        fmt::print("\nThe window may not open: {}\n", advice);
}

} // namespace

Status info(const Arguments& arguments) {
    constexpr glm::ivec2 surface(320, 180);
    try {
        const gl::HeadlessContext context(surface);
        gl::Driver driver(gl::headlessCapabilities(surface), surface);
        const SelfTests tests{selfTest(driver, Shading::vertex), selfTest(driver, Shading::pixel)};
        gl::Capabilities has = driver.capabilities();
        has.singlePass = tests[1].route.kind == Route::Kind::onePass;
        if (arguments.json)
            print(describe(has, tests));
        else
            printReport(has, tests);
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
