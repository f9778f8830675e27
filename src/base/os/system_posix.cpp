#include "base/os/system.h"

#include "base/stopwatch.h"

#include <array>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
#include <crt_externs.h>
#include <mach-o/dyld.h>
#define environ (*_NSGetEnviron())
#endif

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace spotlab {
namespace {

/// Starts `command` writing to `output`. Returns -1 if it cannot be started.
pid_t spawn(std::vector<std::string> command, int output) {
    std::vector<char*> argv;
    argv.reserve(command.size() + 1);
    for (std::string& argument : command)
        argv.push_back(argument.data());
    argv.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = -1;
    const int error = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    return error == 0 ? child : -1;
}

/// False if time ran out before the other end closed.
bool readAll(int input, double seconds, std::string& bytes) {
    std::array<char, 4096> block{};
    for (const Stopwatch watch; watch.seconds() < seconds;) {
        pollfd waiting{input, POLLIN, 0};
        if (poll(&waiting, 1, 50) <= 0)
            continue;
        const ssize_t count = read(input, block.data(), block.size());
        if (count <= 0)
            return true;
        bytes.append(block.data(), static_cast<std::size_t>(count));
    }
    return false;
}

} // namespace

ChildResult runChild(const std::vector<std::string>& command, double seconds) {
    ChildResult result;
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0)
        return result;
    for (const int end : ends)
        fcntl(end, F_SETFD, FD_CLOEXEC);
    const pid_t child = spawn(command, ends[1]);
    close(ends[1]);
    if (child > 0) {
        const bool finished = readAll(ends[0], seconds, result.output);
        if (!finished) {
            kill(child, SIGKILL);
            result.end = ChildResult::End::timedOut;
        }
        int status = 0;
        if (waitpid(child, &status, 0) == child && finished && WIFEXITED(status)) {
            result.end = ChildResult::End::exited;
            result.status = WEXITSTATUS(status);
        }
    }
    close(ends[0]);
    return result;
}

std::string ownExecutable() {
#ifdef __APPLE__
    std::array<char, 4096> path{};
    auto size = static_cast<uint32_t>(path.size());
    return _NSGetExecutablePath(path.data(), &size) == 0 ? path.data() : "spotlab";
#else
    std::error_code error;
    const std::filesystem::path path = std::filesystem::canonical("/proc/self/exe", error);
    return error ? "spotlab" : path.string();
#endif
}

std::vector<std::string> utf8Arguments(int argc, char** argv) {
#ifdef __APPLE__
    // At the first start of a downloaded app, the Finder may pass a process serial number.
    if (argc == 2 && std::string_view(argv[1]).substr(0, 5) == "-psn_")
        return {};
#endif
    return {argv + (argc > 0 ? 1 : 0), argv + argc};
}

void adaptToDoubleClick() {
#ifdef __APPLE__
    // The Finder starts a program in /, where nothing can be saved.
    std::error_code ignored;
    if (const char* home = std::getenv("HOME");
        home != nullptr && std::filesystem::current_path(ignored) == "/")
        std::filesystem::current_path(std::filesystem::path(home) / "Documents", ignored);
#endif
}

void showKeptErrors() {} // the desktop's log has them

void prepareOutput() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

void keepFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    mallopt(M_MMAP_THRESHOLD, 32 << 20); // glibc stops raising this by itself once the other is set
#endif
}

void flushToDisk(const std::string& path) {
    if (const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC); file >= 0) {
        fsync(file);
        close(file);
    }
}

} // namespace spotlab
