#pragma once

#include "support/process.h"

namespace spotlab::test {

/// An Xvfb with no window manager, for as long as this lives.
class XServer {
public:
    /// If `resetting`, it starts afresh whenever its last client leaves.
    explicit XServer(glm::ivec2 size, bool resetting = false);

    /// "DISPLAY=:1", for a Process.
    [[nodiscard]] std::string variable() const { return "DISPLAY=" + name_; }

    [[nodiscard]] const std::string& name() const { return name_; }

    /// Leaves on the screen what a window manager does when it crashes.
    void markByDeadWindowManager() const;

    std::string xdotool(Words words);
    [[nodiscard]] Image grab(Rect area) const;

private:
    Process process_;
    std::string name_;
};

} // namespace spotlab::test
