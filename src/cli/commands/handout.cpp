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
    HandoutOptions options;
    options.size = sizeOf(arguments).value_or(options.size);
    if (arguments.step)
        options.step = beatOfStep(subject.document, *arguments.step).step;
    if (!arguments.time.empty())
        options.seconds = secondsOf(arguments);
    options.settings = subject.settings;
    Backend backend(rendererOf(arguments), options.size);
    writeFile(arguments.output, handoutOf(subject.document, subject.assets, options, backend.renderer()));
    return done;
}

} // namespace spotlab::cli
