#include "lesson/lesson.h"

#include "format/open.h"
#include "frame/parts.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

void applyDisplay(const Step& step, Display& display) {
    display.view = step.view.value_or(display.view);
    display.term = step.term.value_or(display.term);
    display.overlays = step.overlays.value_or(display.overlays);
}

Scene sceneNamedBy(const Step& step, Assets& assets, Warnings& warnings) {
    try {
        Progress unwatched;
        Document other = openDocument(step.scene, {}, assets, unwatched);
        for (const std::string& warning : other.warnings) {
            if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
                warnings.push_back(warning);
        }
        return std::move(other.scene);
    } catch (const InputError& error) {
        throw InputError(step.origin, error.what());
    }
}

} // namespace

void applyStep(const Step& step, Slide& slide, Assets& assets, Warnings& warnings) {
    const bool showsCode = step.aside == Aside::calls || step.aside == Aside::shader;
    slide.earlier = showsCode && step.scene.empty() ? std::optional(slide.scene) : std::nullopt;
    if (!step.scene.empty())
        slide.scene = sceneNamedBy(step, assets, warnings);
    changeScene(slide.scene, step.settings, assets, warnings);
    Progress unwatched;
    assets.load(slide.scene, unwatched);
    if (!withinTriangleLimit(slide.scene, assets))
        throw InputError(step.origin, fmt::format("this step takes the scene over {}; lower refine or detail",
                                                  triangleLimit));
    applyDisplay(step, slide.display);
    slide.probe = step.probe;
    slide.time = step.time;
    slide.aside = step.aside;
    slide.focus = step.focus;
}

std::vector<Beat> beatsOf(const std::vector<Step>& steps) {
    std::vector<Beat> beats;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (!steps[i].question.empty())
            beats.push_back({i, true});
        beats.push_back({i, false});
    }
    return beats;
}

Slide slideOf(const Document& lesson, Beat beat, Assets& assets) {
    const std::size_t count = beat.asking ? beat.step : beat.step + 1;
    std::size_t first = count > 0 ? count - 1 : 0; // the last step to start on another scene
    while (first > 0 && lesson.steps[first].scene.empty())
        --first;
    Slide slide;
    slide.scene = lesson.scene;
    Warnings alreadyReported;
    for (std::size_t i = 0; i < count; ++i) {
        if (i < first)
            applyDisplay(lesson.steps[i], slide.display);
        else
            applyStep(lesson.steps[i], slide, assets, alreadyReported);
    }
    return slide;
}

void validateSteps(Document& lesson, Assets& assets) {
    Slide slide;
    slide.scene = lesson.scene;
    try {
        for (const Step& step : lesson.steps)
            applyStep(step, slide, assets, lesson.warnings);
    } catch (const InputError& error) {
        if (lesson.warnings.empty() || !contains(lesson.warnings.front(), "UTF-8"))
            throw;
        // A wrong guess at the file's encoding breaks the file names in it.
        throw InputError(fmt::format("{}\n{}", error.what(), lesson.scene.file),
                         "this may be the cause: " + lesson.warnings.front());
    }
}

Beat beatOfStep(const Document& lesson, long number) {
    if (lesson.steps.empty())
        throw InputError(lesson.scene.file,
                         "this is not a lesson: it has no [[step]]. `spotlab lessons` lists some");
    if (number < 1 || std::size_t(number) > lesson.steps.size())
        throw InputError(lesson.scene.file, fmt::format("there is no step {}; the steps run from 1 to {}",
                                                        number, lesson.steps.size()));
    return {std::size_t(number) - 1, false};
}

} // namespace spotlab
