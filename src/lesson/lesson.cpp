#include "lesson/lesson.h"

#include "format/open.h"
#include "frame/parts.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

void apply(const Step& step, Slide& slide, Assets& assets, Warnings& warnings) {
    Progress unwatched;
    if (!step.scene.empty()) {
        try {
            slide.scene = openDocument(step.scene, {}, assets, unwatched).scene;
        } catch (const InputError& error) {
            throw InputError(step.origin, error.what());
        }
    }
    applySettings(slide.scene, step.settings, warnings);
    assets.load(slide.scene, unwatched);
    if (!withinTriangleLimit(slide.scene, assets))
        throw InputError(step.origin, fmt::format("this step takes the scene over {}; lower refine or detail",
                                                  triangleLimit));
    Display& display = slide.display;
    display.view = step.view.value_or(display.view);
    display.term = step.term.value_or(display.term);
    display.overlays = step.overlays.value_or(display.overlays);
    slide.probe = step.probe;
    slide.time = step.time;
    slide.aside = step.aside;
}

Slide after(const Document& lesson, std::size_t steps, Assets& assets, Warnings& warnings) {
    Slide slide;
    slide.scene = lesson.scene;
    for (std::size_t i = 0; i < steps; ++i)
        apply(lesson.steps[i], slide, assets, warnings);
    return slide;
}

} // namespace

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
    Warnings alreadyReported;
    return after(lesson, beat.asking ? beat.step : beat.step + 1, assets, alreadyReported);
}

void validateSteps(Document& lesson, Assets& assets) {
    after(lesson, lesson.steps.size(), assets, lesson.warnings);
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
