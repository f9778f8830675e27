#include "cli/commands.h"
#include "cli/json.h"

#include "format/open.h"

#include <fmt/format.h>

namespace spotlab::cli {

Status lessons(const Arguments& arguments) {
    if (arguments.json) {
        Json lists;
        for (const BuiltinDocument& document : builtinDocuments())
            lists[document.isLesson ? "lessons" : "scenes"].push_back(
                {{"name", document.name}, {"title", titleOf(document)}});
        print(lists);
        return done;
    }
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
