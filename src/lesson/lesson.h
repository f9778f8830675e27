#pragma once

#include "format/document.h"
#include "frame/assets.h"

namespace spotlab {

/// One press of PageDown. A step with a question takes two: first it asks, over the picture that the steps
/// before it left, and then it makes its changes and answers.
struct Beat {
    std::size_t step = 0;
    bool asking = false;
};

std::vector<Beat> beatsOf(const std::vector<Step>& steps);

/// What a lesson shows at one beat.
struct Slide {
    Scene scene;
    Display display;
    std::optional<glm::vec3> probe;
    std::optional<float> time;
    Aside aside = Aside::none;
    Focus focus = Focus::none;
    std::optional<Scene> earlier; ///< before the step, if it shows code in which to mark what changed
};

/// Makes the slide of one step from that of the step before. Throws InputError at the step's line if it
/// cannot be applied.
void applyStep(const Step& step, Slide& slide, Assets& assets, Warnings& warnings);

/// Plays the lesson from its start, so the result never depends on the way there.
Slide slideOf(const Document& lesson, Beat beat, Assets& assets);

/// Plays every step once, so that a mistake in any is found before the class begins, and not during it.
void validateSteps(Document& lesson, Assets& assets);

/// The beat at which step `number`, counted from 1, is fully shown. Throws InputError if there is none.
Beat beatOfStep(const Document& lesson, long number);

} // namespace spotlab
