// Prints the table in docs/performance.md. Each figure is the median of ratios taken in turns, in one run.
// With one argument, it prints only the rows whose names hold that text.
#include "base/os/system.h"
#include "base/stopwatch.h"
#include "bench/rows.h"
#include "geometry/shapes.h"
#include "gl/context/headless.h"
#include "support/x_server.h"
#include "ui/app.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <nlohmann/json.hpp>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <thread>

namespace spotlab::test {
namespace {

constexpr glm::ivec2 size(1280, 720);

/// The scene that bare.cpp draws.
std::string writeFloor(int lights, int detail) {
    std::string text = fmt::format(
        "camera = {{ position = [0, 5, 0], target = [0, 0, 0], fov = 90 }}\n[[object]]\nshape = 'plane'\n"
        "scale = [18, 1, 10.2]\ndetail = {}\nmaterial = {{ specular = 0.5, shininess = 40 }}\n",
        detail);
    for (int i = 0; i < lights; ++i)
        text += fmt::format("[[light]]\nposition = [{}, 4, 0]\ndirection = [0, -1, 0]\ncutoff = 40\nexponent "
                            "= 4\nattenuation = [1, 0.1, 0]\n",
                            i);
    writeFile("floor.toml", text);
    return "floor.toml";
}

double benched(Words arguments, const char* key) {
    arguments.insert(arguments.begin(), {"bench", "--json"});
    return nlohmann::json::parse(runSpotlab(arguments).out).at(key);
}

void frames(XServer& server) {
    // Without this glibc hands llvmpipe's memory back after each of the bare program's frames, which flatters
    // spotlab.
    const char* keepFreedMemory = "MALLOC_TRIM_THRESHOLD_=1000000000";
    const auto againstBare = [&](const char* what, int lights, int detail, const std::string& view) {
        row(
            what, "1.10", "ms", 9,
            [&] { return benched({writeFloor(lights, detail)}, (view + "_ms").c_str()); },
            [&] {
                return std::stod(
                    runCommand({paths::bare, std::to_string(lights), std::to_string(detail), view},
                               {server.variable(), keepFreedMemory, "MALLOC_MMAP_THRESHOLD_=33000000"})
                        .out);
            });
    };
    againstBare("Per-pixel frame, 1 spotlight / bare", 1, 8, "pixel");
    againstBare("Per-pixel frame, 8 spotlights / bare", 8, 8, "pixel");
    againstBare("Per-vertex frame, 131,072 triangles / bare", 1, 256, "vertex");
    row(
        "Tower's per-pixel frame, with / without shadows", "2", "ms", 3,
        [] { return benched({"tower"}, "pixel_ms"); },
        [] {
            return benched({"tower", "--set", "light.3.shadow=false"}, "pixel_ms");
        });
}

/// The window's whole frame, interface included, on the opening scene.
class TimedWindow {
public:
    TimedWindow() : app_(paused(), loaded(), size) {
        for (int i = 0; i < 3; ++i)
            tick();
    }

    double key(const char* name) {
        ui::Event event;
        event.kind = ui::Event::Kind::keyDown;
        event.key = name;
        app_.handle(event);
        return tick();
    }

    double pointer(ui::Event::Kind kind, glm::vec2 at) {
        ui::Event event;
        event.kind = kind;
        event.at = at;
        app_.handle(event);
        return tick();
    }

    static double medianOf(const std::function<double(int)>& tick) {
        std::vector<double> times(21);
        for (std::size_t i = 0; i < times.size(); ++i)
            times[i] = tick(int(i));
        return median(times);
    }

    double steady() {
        return medianOf([&](int) { return key("nothing"); });
    }

private:
    static ui::AppOptions paused() {
        ui::AppOptions options;
        options.paused = true;
        return options;
    }

    static ui::Loader loaded() {
        ui::Loader loader({"teapot", {}}, ui::Loader::Then::start);
        static_cast<void>(loader.result());
        return loader;
    }

    double tick() {
        const Stopwatch watch;
        app_.update(now_ += 0.02);
        app_.paint();
        glFinish();
        return watch.milliseconds();
    }

    gl::HeadlessContext context_{size};
    ui::App app_;
    double now_ = 0;
};

void responses() {
    const auto perPixel = [](const char* key) {
        auto window = std::make_unique<TimedWindow>();
        window->key("Space");
        window->key(key);
        return window;
    };
    row(
        "First frame after Space / steady", "1.5", "ms", 11, [] { return TimedWindow().key("Space"); },
        [&] { return perPixel("nothing")->steady(); });
    const auto dragged = [&] {
        const auto window = perPixel("Tab");
        window->pointer(ui::Event::Kind::move, {1120, 110});
        window->pointer(ui::Event::Kind::press, {1120, 110});
        return TimedWindow::medianOf([&](int i) {
            return window->pointer(ui::Event::Kind::move, {1120 + i, 110});
        });
    };
    row("Frame while the cutoff is dragged / steady", "1.5", "ms", 5, dragged,
        [&] { return perPixel("Tab")->steady(); });
}

double peakMegabytes(const Process& process) {
    std::ifstream status(fmt::format("/proc/{}/status", process.id()));
    double kilobytes = 0;
    for (std::string word; status >> word && word != "VmHWM:";) {
    }
    status >> kilobytes;
    return kilobytes / 1024;
}

double processorSeconds(const Process& process) {
    double total = 0;
    for (const auto& task : std::filesystem::directory_iterator(fmt::format("/proc/{}/task", process.id()))) {
        double nanoseconds = 0;
        std::ifstream(task.path() / "schedstat") >> nanoseconds;
        total += nanoseconds / 1e9;
    }
    return total;
}

void processes(XServer& server) {
    const Words own{paths::spotlab, "--size", "1280x720"};
    const Words bare{paths::bare, "1", "8", "pixel", "show"};
    const auto lit = [&] { return server.grab({{640, 450}, {1, 1}}).at(0, 0) != Pixel(0); };
    const auto firstPicture = [&](const Words& command) {
        eventually([&] { return !lit(); });
        const Stopwatch watch;
        const Process process(command, {server.variable()});
        while (!lit() && watch.seconds() < 20)
            std::this_thread::sleep_for(std::chrono::milliseconds(3));
        return watch.milliseconds();
    };
    row(
        "Start to first picture / bare", "2", "ms", 9, [&] { return firstPicture(own); },
        [&] { return firstPicture(bare); });
    const auto memory = [&](const Words& command) {
        const Process process(command, {server.variable()});
        std::this_thread::sleep_for(std::chrono::seconds(2));
        return peakMegabytes(process);
    };
    row(
        "Peak memory, opening scene / bare", "1.5", "MiB", 1, [&] { return memory(own); },
        [&] { return memory(bare); });

    const std::string what = "Processor time on a still scene, panel ";
    if (!isWanted(what + "closed") && !isWanted(what + "open"))
        return;
    const Process still({paths::spotlab, "--paused"}, {server.variable()});
    for (const char* panel : {"closed", "open"}) {
        std::this_thread::sleep_for(std::chrono::seconds(2));
        const double before = processorSeconds(still);
        std::this_thread::sleep_for(std::chrono::seconds(5));
        printRow(what + panel, "", fmt::format("{:.2f}%", 100 * (processorSeconds(still) - before) / 5),
                 "1%");
        server.xdotool({"mousemove", "400", "600", "key", "Tab"});
    }
}

void writeMillionTriangles() {
    const Mesh mesh = buildShape(Shape::torus, 500);
    std::string text;
    for (const Vertex& vertex : mesh.vertices)
        text +=
            fmt::format("v {:.6f} {:.6f} {:.6f}\n", vertex.position.x, vertex.position.y, vertex.position.z);
    for (const Triangle& triangle : mesh.triangles)
        text += fmt::format("f {} {} {}\n", triangle[0] + 1, triangle[1] + 1, triangle[2] + 1);
    writeFile("million.obj", text);
}

void largeFiles() {
    const auto timed = [](const std::function<void()>& work) {
        return [work] {
            const Stopwatch watch;
            work();
            return watch.milliseconds();
        };
    };
    // Each in a process of its own, as a user opens it: fresh memory costs more than memory used before.
    const auto opening = [](const char* reader) {
        return [=] {
            if (!std::filesystem::exists("million.obj"))
                writeMillionTriangles();
            return std::stod(runCommand({ownExecutable(), reader, "million.obj"}).out);
        };
    };
    row("Opening an OBJ of a million triangles / Assimp alone", "1.2", "ms", 7, opening("spotlab"),
        opening("assimp"));

    const auto growth = [&](const std::string& what, const std::function<std::string(int)>& sceneTimes) {
        writeFile("1.toml", sceneTimes(1));
        writeFile("10.toml", sceneTimes(10));
        const auto render = [](const char* file) {
            return Words{paths::spotlab, "render", file, "--view", "pixel", "-o", "out.png"};
        };
        row("`render`'s time, " + what, "10", "ms", 3, timed([&] { runCommand(render("10.toml")); }),
            timed([&] { runCommand(render("1.toml")); }));
        const auto memory = [&](const char* file) {
            Process process(render(file), {});
            double peak = 0;
            for (; process.running(); std::this_thread::sleep_for(std::chrono::milliseconds(2)))
                peak = std::max(peak, peakMegabytes(process));
            return peak;
        };
        row(
            "`render`'s memory, " + what, "10", "MiB", 1, [&] { return memory("10.toml"); },
            [&] { return memory("1.toml"); });
    };
    growth("1,000,000 / 100,000 triangles", [](int times) {
        return fmt::format("[[light]]\n[[object]]\nshape = 'torus'\ndetail = {}", times == 1 ? 158 : 500);
    });
    growth("2,000 / 200 objects", [](int times) {
        std::string scene = "[[light]]\n";
        for (int i = 0; i < 200 * times; ++i)
            scene += fmt::format("[[object]]\nshape = 'sphere'\nposition = [{}, {}, 0]\n", i % 50, i / 50);
        return scene;
    });
}

void timeOpening(const std::string& reader, const std::string& file) {
    const Stopwatch watch;
    if (reader == "assimp")
        Assimp::Importer().ReadFile(file, aiProcess_Triangulate);
    else
        opened(file);
    fmt::print("{}\n", watch.milliseconds());
}

} // namespace
} // namespace spotlab::test

int main(int argc, char** argv) {
    using namespace spotlab::test;
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1); // as on a machine that has never run either program
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1); // Xvfb has nothing else, and both sides must have the same
    try {
        if (argc == 3) {
            if (argv[1] == std::string("one-core"))
                timeOnOneCore(argv[2]);
            else if (argv[1] == std::string("four-lanes"))
                timeWithFourLanes(argv[2]);
            else
                timeOpening(argv[1], argv[2]);
            return 0;
        }
        const Sandbox sandbox;
        XServer server(size);
        wantOnly(argc == 2 ? argv[1] : "");
        frames(server);
        oneCoreRows();
        pageRows();
        responses();
        processes(server);
        largeFiles();
        if (rowsPrinted() == 0)
            throw std::runtime_error("No row's name holds that text. docs/performance.md has the names.");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
