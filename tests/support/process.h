#pragma once

#include "support/scenes.h"

#include <cstdio>
#include <functional>
#include <memory>

namespace spotlab::test {

using Words = std::vector<std::string>;

struct Outcome {
    int status = -1; ///< or minus the signal that ended it
    std::string out;
    std::string err;
};

/// On Windows and macOS these end the test as skipped: there is no shell or X server there, no Mesa to set
/// variables for, and always a display.
void skipUnlessLinux(const std::string& need);
void skipUnlessPossibleHere(const Words& command, const Words& environment);

/// A child process with its output in files. It has no display unless `environment` gives it one, and the
/// test fails if Mesa reports an OpenGL error in it.
class Process {
public:
    Process(const Words& command, const Words& environment);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    bool running();
    Outcome wait();
    [[nodiscard]] std::string outSoFar() const;
    [[nodiscard]] int id() const { return id_; }

private:
    int id_ = -1;
#ifdef _WIN32
    std::shared_ptr<void> handle_, out_, err_;
#else
    int status_ = -1;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> out_{std::tmpfile(), std::fclose};
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> err_{std::tmpfile(), std::fclose};
#endif
};

Outcome runCommand(const Words& command, const Words& environment = {});
Outcome runSpotlab(Words arguments, const Words& environment = {});

/// Waits for a condition, for far longer than it should ever take.
bool eventually(const std::function<bool()>& condition);

inline const Words openGl11{"MESA_GL_VERSION_OVERRIDE=1.1", "MESA_EXTENSION_MAX_YEAR=1997"};
inline const Words noDriverAtAll{"__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent"};

} // namespace spotlab::test
