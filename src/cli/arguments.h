#pragma once

#include "controls/loader.h"
#include "format/numbers.h"
#include "grader/grader.h"
#include "lesson/lesson.h"
#include "views/renderer.h"

namespace spotlab::cli {

/// The command line as it was typed. What was left out is empty.
struct Arguments {
    std::string scene;
    std::string size;
    std::string time;
    std::vector<std::string> settings;
    std::optional<long> step;
    std::string renderer;
    bool json = false;

    std::string view;
    std::string term;
    std::vector<std::string> overlays;
    std::string wipe;
    std::string gain;
    std::string output;
    bool labels = false;
    int supersample = 1;

    bool noUi = false;
    bool present = false;
    bool paused = false;

    std::string at;
    bool sweep = false;

    std::vector<std::string> shaders;
    std::string vertexShader;
    std::string fragmentShader; ///< of the child that grades
    std::string assignment;
    std::optional<std::string> csv; ///< empty for standard output
    std::string gradescope;
    std::string specular = "blinn";
    std::string pictures;
    std::string timeout;
    bool inProcess = false;
};

// These read one argument each, and throw InputError if it is not what it should be.
ui::Source sourceOf(const Arguments& arguments);
std::optional<glm::ivec2> sizeOf(const Arguments& arguments);
RendererChoice rendererOf(const Arguments& arguments);
GradingOptions gradingOptionsOf(const Arguments& arguments);

/// --at, in a picture of `size`.
glm::ivec2 pixelOf(const Arguments& arguments, glm::ivec2 size);

double secondsOf(const Arguments& arguments, double otherwise = 0);

/// The scene that a command without a window works on, at its --step and with its --set.
struct Subject {
    Document document;
    Assets assets;
    Slide slide;
    FrameOptions options;
    std::vector<Setting> settings;

    /// Also reports what the scene asks for and cannot have.
    Frame makeFrame();
};

/// Prints the files' warnings.
Subject openSubject(const Arguments& arguments);

/// Prints lines on standard error.
void report(const std::vector<std::string>& messages);

} // namespace spotlab::cli
