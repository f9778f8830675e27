#include "support/process.h"

#include <csignal>
#include <utility>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
extern char** environ;
#endif

namespace spotlab::test {
namespace {

std::string contentsOf(std::FILE* file) {
    std::string text;
    std::string block(1 << 16, '\0');
    for (ssize_t count = 0;
         (count = pread(fileno(file), block.data(), block.size(), off_t(text.size()))) > 0;)
        text.append(block, 0, std::size_t(count));
    return text;
}

} // namespace

Process::Process(const Words& command, const Words& environment) {
    skipUnlessPossibleHere(command, environment);
    Words words{"env",
                "-u",
                "DISPLAY",
                "-u",
                "WAYLAND_DISPLAY",
                "MESA_DEBUG=1",
                "XDG_STATE_HOME=" + absolutePath("state")};
    words.insert(words.end(), environment.begin(), environment.end());
    words.insert(words.end(), command.begin(), command.end());
    std::vector<char*> argv;
    for (std::string& word : words)
        argv.push_back(word.data());
    argv.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(out_.get()), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(err_.get()), STDERR_FILENO);
    EXPECT_EQ(posix_spawnp(&id_, "env", &actions, nullptr, argv.data(), environ), 0);
    posix_spawn_file_actions_destroy(&actions);
}

Process::~Process() {
    if (running())
        kill(id_, SIGTERM);
    const Outcome outcome = wait();
    for (const char* trouble : {"Mesa: User error", "Sanitizer", "runtime error:"})
        EXPECT_FALSE(contains(outcome.err, trouble)) << outcome.err;
}

bool Process::running() {
    if (id_ > 0 && waitpid(id_, &status_, WNOHANG) == id_)
        id_ = -1;
    return id_ > 0;
}

Outcome Process::wait() {
    if (id_ > 0)
        waitpid(std::exchange(id_, -1), &status_, 0);
    return {WIFEXITED(status_) ? WEXITSTATUS(status_) : -WTERMSIG(status_), outSoFar(),
            contentsOf(err_.get())};
}

std::string Process::outSoFar() const {
    return contentsOf(out_.get());
}

} // namespace spotlab::test
