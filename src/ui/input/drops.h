#pragma once

#include <functional>
#include <string>

namespace spotlab::ui {

/// Sends `handler` the path of a file that is dropped on GLUT's current window (Windows) or on the program's
/// icon in the Dock (macOS). Of several files it gets the first. Under X11 nothing can be dropped.
#if defined(_WIN32) || defined(__APPLE__)
void watchDrops(std::function<void(const std::string&)> handler);
#else
inline void watchDrops(const std::function<void(const std::string&)>& /*handler*/) {}
#endif

} // namespace spotlab::ui
