#include "base/system.h"
#include "cli/command_line.h"

int main(int argc, char** argv) {
    return spotlab::cli::run(spotlab::utf8Arguments(argc, argv));
}
