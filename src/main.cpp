#include "base/os/system.h"
#include "cli/commands.h"

int main(int argc, char** argv) {
    return spotlab::cli::run(spotlab::utf8Arguments(argc, argv));
}
