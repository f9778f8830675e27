#include "cli/commands.h"

#include "base/files.h"
#include "cli/outputs.h"
#include "grader/guess.h"

#include <fmt/format.h>

namespace spotlab::cli {

Status assignment(const Arguments& arguments) {
    const Submission solution = submissionAt(arguments.shaders.front(), arguments.vertexShader);
    if (solution.fragment.empty())
        throw InputError(
            arguments.shaders.front(),
            "this is a vertex shader. Name the fragment shader first, and this one after --vertex-shader");
    requireNotInput(arguments.output, {solution.fragment, solution.vertex, arguments.vertexShader});
    const grader::Assignment guessed = grader::guessAssignment(solution);
    writeFile(arguments.output, grader::assignmentText(guessed, folderOf(absolutePath(arguments.output))));
    for (const auto& [name, input] : guessed.inputs) {
        if (input.meaning == nullptr && input.constant.empty())
            report({fmt::format("{}: what is {}? Replace its \"?\" with a meaning or a constant",
                                arguments.output, name)});
    }
    return done;
}

} // namespace spotlab::cli
