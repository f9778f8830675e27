#include "base/files.h"
#include "base/os/system.h"
#include "base/text.h"
#include "cli/commands.h"

int main(int argc, char** argv) {
    using namespace spotlab;
    const std::vector<std::string> arguments = utf8Arguments(argc, argv);
    // Not for a command, whose script would wait for ever on a message box.
    if (arguments.empty() || startsWith(arguments.front(), "--") || fileExists(arguments.front()))
        adaptToDoubleClick();
    const int status = cli::run(arguments);
    if (status != 0)
        showKeptErrors();
    return status;
}
