
#include "base/files.h"
#include "base/os/system.h"
#include "base/spelling.h"
#include "base/text.h"
#include "cli/commands.h"
#include "format/open.h"
#include "grader/child_process.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

namespace spotlab::cli {
namespace {

constexpr const char* sceneHelp = "A scene, lesson or model file, or a built-in scene or lesson";

class Parser {
public:
    Parser() {
        app_.set_version_flag("--version", "spotlab " SPOTLAB_VERSION);
        app_.require_subcommand(0, 1);
        app_.allow_windows_style_options(false); // or a path that starts with / would be an option there
        app_.footer("With no command it opens the window: Space switches the view, and H lists the keys.\n"
                    "`spotlab COMMAND --help` says more. Exit status: 0 done, 1 check did not pass, 2 bad "
                    "input, 3 no display or driver.");
        app_.add_option("SCENE", a_.scene, sceneHelp)->type_name("");
        addSceneOptions(app_);
        addWindowOptions(app_);
        addPictureCommands();
        addClassroomCommands();
        addJson(command("lessons", "List the built-in lessons and scenes", lessons));
        addJson(command("info", "Report the driver and test it", info));
        addJson(sceneCommand("bench", "Time a frame of each view, and of the CPU renderer", bench));
    }

    int run(std::vector<std::string> words) {
        std::reverse(words.begin(), words.end());
        try {
            app_.parse(words);
        } catch (const CLI::ParseError& error) {
            if (error.get_exit_code() == int(CLI::ExitCodes::ExtrasError) && app_.get_subcommands().empty())
                refuseMistypedCommand();
            return app_.exit(error) == 0 ? done : badInput;
        }
        if (a_.scene.empty())
            a_.scene = chosen_ == lab ? "workbench" : openingScene;
        return chosen_(a_);
    }

private:
    using Command = Status (*)(const Arguments&);

    /// A first word that is no command was taken for the SCENE, which leaves the words after it over.
    void refuseMistypedCommand() const {
        if (a_.scene.empty() || fileExists(a_.scene) || builtinDocumentNamed(a_.scene) != nullptr)
            return;
        std::vector<std::string_view> names;
        for (const CLI::App* known : app_.get_subcommands({}))
            names.emplace_back(known->get_name());
        throw InputError(a_.scene, "there is no such command or scene (`spotlab --help` lists the commands)" +
                                       didYouMean(a_.scene, names));
    }

    CLI::App& command(const char* name, const char* description, Command function) {
        return *app_.add_subcommand(name, description)
                    ->group("Commands")
                    ->footer("")
                    ->callback([this, function] { chosen_ = function; });
    }

    CLI::App& sceneCommand(const char* name, const char* description, Command function) {
        CLI::App& added = command(name, description, function);
        added.add_option("SCENE", a_.scene, sceneHelp)->type_name("")->required();
        addSceneOptions(added);
        return added;
    }

    template <typename Target>
    static CLI::Option* option(CLI::App& to, const char* flag, const char* value, Target& target,
                               const std::string& description) {
        return to.add_option(flag, target, description)
            ->type_name(value)
            ->allow_extra_args(false)
            ->multi_option_policy(std::is_same_v<Target, std::vector<std::string>>
                                      ? CLI::MultiOptionPolicy::TakeAll
                                      : CLI::MultiOptionPolicy::TakeLast);
    }

    void addJson(CLI::App& to) { to.add_flag("--json", a_.json, "Print one JSON value and nothing else"); }
    void addView(CLI::App& to) { option(to, "--view", "V", a_.view, listed(viewNames)); }

    void addSceneOptions(CLI::App& to) {
        option(to, "--size", "WxH", a_.size, "The picture's size in pixels");
        option(to, "--time", "SECONDS", a_.time, "The moment of the animation");
        option(to, "--set", "KEY=VALUE", a_.settings, "Change the scene, as light.0.cutoff=20; repeatable");
        option(to, "--step", "N", a_.step, "A lesson's step, counted from 1");
        option(to, "--renderer", "R", a_.renderer, "gl or cpu; left out, the driver where it can do the job");
    }

    void addWindowOptions(CLI::App& to) {
        addView(to);
        to.add_flag("--no-ui", a_.noUi, "Show exactly what render writes");
        to.add_flag("--present", a_.present, "Full screen with large text; Esc does not quit");
        to.add_flag("--paused", a_.paused, "Start with the animation paused");
    }

    void addShaderOptions(CLI::App& to) {
        option(to, "--vertex-shader", "FILE", a_.vertexShader, "The student's own vertex shader");
        option(to, "--assignment", "FILE", a_.assignment, "A course's own solution, inputs and points");
        option(to, "--specular", "MODEL", a_.specular, "blinn, or phong for courses that teach reflect()");
        option(to, "--timeout", "SECONDS", a_.timeout, "When to give up on a shader");
    }

    void addPictureCommands() {
        CLI::App& picture = sceneCommand("render", "Write a picture as a PNG file", render);
        addView(picture);
        option(picture, "-o,--output", "FILE", a_.output, "The file to write")->required();
        picture.add_flag("--labels", a_.labels, "Name the views in the picture");
        option(picture, "--overlay", "NAME", a_.overlays, listed(overlayNames) + "; repeatable");
        option(picture, "--at", "X,Y", a_.at, "The pixel at whose point the vectors are drawn");
        option(picture, "--term", "TERM", a_.term, "ambient, diffuse or specular alone");
        option(picture, "--wipe", "PART", a_.wipe, "Where the divider is, from 0 to 1");
        option(picture, "--gain", "FACTOR", a_.gain, "What the difference is multiplied by");
        option(picture, "--supersample", "N", a_.supersample, "Smooth edges with N by N samples a pixel")
            ->check(CLI::Range(1, 4).description(""));

        CLI::App& pixel = sceneCommand("probe", "Explain the colour of one pixel", probe);
        option(pixel, "--at", "X,Y", a_.at, "The pixel, with 0,0 at the top left")->required();
        addJson(pixel);

        CLI::App& metrics = sceneCommand("compare", "Measure how far apart the two views are", compare);
        metrics.add_flag("--sweep", a_.sweep, "Again and again, with refine doubling");
        addJson(metrics);

        sceneCommand("calls", "Print the lighting set-up as C", calls);
    }

    void addClassroomCommands() {
        option(sceneCommand("handout", "Write a lesson as one web page", handout), "-o,--output", "FILE",
               a_.output, "The HTML file to write")
            ->required();

        CLI::App& workshop = command("lab", "Open the window with a student's fragment shader", lab);
        workshop.add_option("FILE", a_.shaders, "The shader; a starter is written if there is none")
            ->type_name("")
            ->required()
            ->expected(1);
        option(workshop, "--scene", "SCENE", a_.scene, sceneHelp);
        addSceneOptions(workshop);
        addWindowOptions(workshop);
        addShaderOptions(workshop);

        CLI::App& grader = command("check", "Grade spotlight shaders", check);
        grader.add_option("FILE", a_.shaders, "Fragment shaders, or a folder for each student")
            ->type_name("");
        addShaderOptions(grader);
        option(grader, "--pictures", "FOLDER", a_.pictures,
               "Write expected, actual and difference pictures of what fails");
        grader
            .add_option_function<std::string>(
                "--csv", [this](const std::string& file) { a_.csv = file; },
                "A table of the grades, in a .csv file or on standard output")
            ->type_name("[FILE]")
            ->expected(0, 1);
        option(grader, "--gradescope", "FILE", a_.gradescope, "Write one student's results for Gradescope");
        addJson(grader);
        grader.add_flag(inProcessFlag, a_.inProcess)->group("");
        grader.add_option("--fragment-shader", a_.fragmentShader)->group("");

        CLI::App& task = command("assignment", "Write an assignment from your own solution", assignment);
        task.add_option("SOLUTION", a_.shaders, "Its fragment shader, or a folder with both shaders")
            ->type_name("")
            ->required()
            ->expected(1);
        option(task, "--vertex-shader", "FILE", a_.vertexShader, "Its vertex shader");
        option(task, "-o,--output", "FILE", a_.output, "The TOML file to write")->required();
    }

    CLI::App app_{"spotlab shows why per-pixel lighting matters: one scene, lit per vertex and per pixel.",
                  "spotlab"};
    Arguments a_;
    Command chosen_ = window;
};

int fail(Status status, const char* prefix, const char* message) {
    std::fprintf(stderr, "%s%s\n", prefix, message);
    return status;
}

} // namespace

int run(std::vector<std::string> words) {
    prepareOutput();
    keepFreedMemory();
    try {
        const int status = Parser().run(std::move(words));
        return std::fflush(stdout) == 0 ? status
                                        : fail(badInput, "spotlab: ", "standard output cannot be written");
    } catch (const InputError& error) {
        return fail(badInput, "", error.what());
    } catch (const DriverError& error) {
        return fail(noDriver, "spotlab: ", error.what());
    } catch (const std::bad_alloc&) {
        return fail(badInput,
                    "spotlab: ", "there is not enough memory for this; lower refine, detail or --size");
    } catch (const std::exception& error) {
        return fail(badInput, "spotlab: ", error.what());
    }
}

} // namespace spotlab::cli
