#include "support/process.h"

#include "base/stopwatch.h"

#include <algorithm>
#include <thread>

namespace spotlab::test {

void skipUnlessLinux([[maybe_unused]] const std::string& need) {
#if defined(_WIN32) || defined(__APPLE__)
    [&] { GTEST_SKIP() << "It needs " << need << ", which the tests have only on Linux"; }();
    // GoogleTest ends a test quietly on this exception.
    throw testing::AssertionException({testing::TestPartResult::kSkip, __FILE__, __LINE__, ""});
#endif
}

void skipUnlessPossibleHere(const Words& command, const Words& environment) {
    if (command.front() != paths::spotlab)
        skipUnlessLinux(command.front());
    for (const std::string& variable : environment) {
        if (!startsWith(variable, "SPOTLAB_"))
            skipUnlessLinux(variable);
    }
}

Outcome runCommand(const Words& command, const Words& environment) {
    return Process(command, environment).wait();
}

Outcome runSpotlab(Words arguments, const Words& environment) {
    static const Words windowless{"assignment", "bench",   "calls", "check",  "compare", "handout",
                                  "info",       "lessons", "probe", "render", "--help",  "--version"};
    if (std::find_first_of(arguments.begin(), arguments.end(), windowless.begin(), windowless.end()) ==
        arguments.end())
        skipUnlessLinux("a machine with no display");
    arguments.insert(arguments.begin(), paths::spotlab);
    return runCommand(arguments, environment);
}

bool eventually(const std::function<bool()>& condition) {
    for (const Stopwatch watch; watch.seconds() < 40;
         std::this_thread::sleep_for(std::chrono::milliseconds(25))) {
        if (condition())
            return true;
    }
    return false;
}

} // namespace spotlab::test
