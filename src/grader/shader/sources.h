#pragma once

#include "gl/handle.h"
#include "grader/assignment/assignment.h"
#include "scene/scene.h"

// From a student's files to a linked program, in whichever GLSL they are written.

namespace spotlab::grader {

struct Source {
    std::string name; ///< for messages
    std::string text;
};

struct Sources {
    Source vertex;
    Source fragment;
};

/// The right answer. Without a fragment shader of the teacher's, it is OpenGL's equation with `lighting`.
Sources solutionOf(const Assignment& assignment, const Lighting& lighting);

/// The files of `submission`, and for a stage that it lacks that of `others`. Throws InputError.
Sources sourcesOf(const Submission& submission, Sources others);

/// The GLSL that these need and the current context lacks, as "GLSL 4.60"; empty if it has it all.
std::string missingGlsl(const Sources& sources);

/// As the driver gets them: in ASCII, with no comments, and with the #version that they imply.
Sources prepared(const Sources& sources);

struct Linked {
    gl::Program program;
    std::vector<std::string> errors; ///< sentences with the student's own file and line; none if it linked
};

/// Throws DriverError if the driver is too old for the shaders, which is no mistake in them.
Linked link(const Sources& sources);

/// The errors in a driver's log, whichever vendor's way it is written, as "file:line: what". `added` is
/// the number of lines that were put in front of the file's own.
std::vector<std::string> errorsInLog(const std::string& log, const std::string& file, unsigned added = 0);

/// Whether the driver compiles one stage.
bool compiles(GLenum stage, const std::string& code);

} // namespace spotlab::grader
