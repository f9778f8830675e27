#include "cli/commands.h"

#include "base/files.h"
#include "cli/backend.h"
#include "cli/outputs.h"
#include "lesson/handout.h"

namespace spotlab::cli {

Status handout(const Arguments& arguments) {
    Subject subject = openSubject(arguments);
    beatOfStep(subject.document, 1);
    requireNotInput(arguments.output, subject);
    subject.options.size = sizeOf(arguments).value_or(glm::ivec2(960, 540));
    Backend backend(rendererOf(arguments), subject.options.size);
    writeFile(arguments.output,
              handoutOf(subject.document, subject.assets, subject.options, backend.renderer()));
    return done;
}

} // namespace spotlab::cli
