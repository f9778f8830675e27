#include "base/files.h"
#include "base/os/system.h"
#include "base/stopwatch.h"
#include "bench/rows.h"
#include "cpu/render.h"
#include "cpu/simd/kernels.h"
#include "gl/context/headless.h"
#include "support/paths.h"
#include "support/process.h"
#include "views/renderer.h"

#include <nlohmann/json.hpp>

#include <sched.h>
#include <thread>

namespace spotlab::test {

void timeOnOneCore(const std::string& scene) {
    cpu_set_t cores{};
    CPU_SET(std::size_t(sched_getcpu()), &cores);
    if (sched_setaffinity(0, sizeof cores, &cores) != 0)
        throw std::runtime_error("this process cannot be kept to one core");
    setenv("LP_NUM_THREADS", "0", 1);
    keepFreedMemory();

    const glm::ivec2 size(1024, 768);
    const Frame frame = frameOf(opened(scene), size);
    const gl::HeadlessContext context(size);
    gl::Driver driver(gl::detectCapabilities(), size);
    Renderer renderer(&driver, true);
    std::map<std::string, Measure> ways;
    ways["per-vertex"] = [&] { return renderer.timeFrame({frame, Shading::vertex}); };
    ways["per-pixel"] = [&] { return renderer.timeFrame({frame, Shading::pixel}); };
    for (const cpu::Kernels& kernels : cpu::supportedKernels()) {
        ways[kernels.instructionSet] = [&] {
            const Stopwatch watch;
            cpu::render(frame, Shading::pixel, renderer.cpuShadows(), kernels);
            return watch.milliseconds();
        };
    }
    nlohmann::json times;
    for (int turn = 0; turn < 21; ++turn) {
        for (const auto& [name, measure] : ways) {
            measure(); // so that each finds its own data in the caches, whichever came before it
            times[name].push_back(measure());
        }
    }
    fmt::print("{}\n", times.dump());
}

void timeWithFourLanes(const std::string& scene) {
    keepFreedMemory();
    const Frame frame = frameOf(opened(scene), {1024, 768});
    cpu::ShadowMaps shadows;
    std::vector<double> times;
    for (int turn = 0; turn < 9; ++turn) {
        std::this_thread::sleep_for(
            std::chrono::milliseconds(50)); // as the page does, which cools the caches
        const Stopwatch watch;
        cpu::render(frame, Shading::pixel, shadows, cpu::supportedKernels().front());
        times.push_back(watch.milliseconds());
    }
    fmt::print("{}\n", median(times));
}

void pageRows() {
    for (const std::string scene : {"teapot", "stage", "tower", "mixed"}) {
        const std::string what = fmt::format("One core, the page in Chromium / {}, {}",
                                             cpu::supportedKernels().front().instructionSet, scene);
        if (!isWanted(what))
            continue;
        const Outcome outcome =
            runCommand({"taskset", "-c", std::to_string(sched_getcpu()), "node",
                        std::string(paths::source) + "/web/tools/time-frames.js", ownExecutable(), scene},
                       {"SPOTLAB_BUILD=" + folderOf(paths::spotlab)});
        if (outcome.status != 0)
            throw std::runtime_error("The page could not be timed. `make bench` builds it first.\n" +
                                     outcome.err);
        const nlohmann::json times = nlohmann::json::parse(outcome.out);
        printRow(what, "1.5", "ms", times.at("page"), times.at("native"));
    }
}

void oneCoreRows() {
    std::map<std::string, nlohmann::json> measured;
    const auto compare = [&](const std::string& own, const std::string& yardstick, const char* target) {
        for (const std::string scene : {"teapot", "stage", "tower", "mixed"}) {
            const std::string what =
                fmt::format("One core, {} / {}{}, {}", own, startsWith(yardstick, "per-") ? "llvmpipe " : "",
                            yardstick, scene);
            if (!isWanted(what))
                continue;
            nlohmann::json& times = measured[scene];
            if (times.is_null())
                times = nlohmann::json::parse(runCommand({ownExecutable(), "one-core", scene}).out);
            printRow(what, target, "ms", times.at(own), times.at(yardstick));
        }
    };
    const std::string fastest = cpu::supportedKernels().back().instructionSet;
    const std::string slowest = cpu::supportedKernels().front().instructionSet;
    compare(fastest, "per-pixel", "0.35");
    if (slowest != fastest)
        compare(slowest, fastest, "1.7");
    compare(slowest, "per-vertex", "1, as an aim");
}

} // namespace spotlab::test
