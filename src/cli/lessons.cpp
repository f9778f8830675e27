#include "cli/commands.h"

#include "scene/open.h"

#include <fmt/core.h>

namespace spotlab::cli {

Status lessons(const Arguments& /*arguments*/) {
    for (const bool lessons : {true, false}) {
        fmt::print("{}\n", lessons ? "Lessons, in teaching order:" : "Scenes:");
        for (const BuiltinDocument& document : builtinDocuments()) {
            if (document.isLesson == lessons)
                fmt::print("  {:<15}{}\n", document.name, titleOf(document));
        }
        fmt::print("\n");
    }
    fmt::print("Open one by its name: spotlab NAME\n");
    return done;
}

} // namespace spotlab::cli
