#include "base/os/desktop.h"

#include <windows.h>

namespace spotlab {

// Windows reports errors by return value, which freeglut checks, and keeps a copy of the clipboard itself.
void onDisplayError(void (*)(const char*)) {}
struct Clipboard::Platform {};
Clipboard::Clipboard() = default;
Clipboard::~Clipboard() = default;
void Clipboard::serve() {}

std::shared_ptr<void> holdDesktop() {
    return {GetDesktopWindow(), [](void*) {}};
}

std::optional<double> refreshRateAt(int x, int y) {
    MONITORINFOEXW monitor{};
    monitor.cbSize = sizeof monitor;
    DEVMODEW mode{};
    mode.dmSize = sizeof mode;
    // A frequency of 0 or 1 stands for "the hardware's default".
    if (!GetMonitorInfoW(MonitorFromPoint({x, y}, MONITOR_DEFAULTTONEAREST), &monitor) ||
        !EnumDisplaySettingsW(monitor.szDevice, ENUM_CURRENT_SETTINGS, &mode) || mode.dmDisplayFrequency <= 1)
        return std::nullopt;
    return mode.dmDisplayFrequency;
}

std::optional<Monitor> monitorAt(int x, int y) {
    MONITORINFO info{};
    info.cbSize = sizeof info;
    if (!GetMonitorInfoW(MonitorFromPoint({x, y}, MONITOR_DEFAULTTOPRIMARY), &info))
        return std::nullopt;
    const RECT& area = info.rcMonitor;
    return Monitor{area.left, area.top, area.right - area.left, area.bottom - area.top};
}

std::optional<Monitor> monitorWithPointer() {
    POINT pointer{};
    GetCursorPos(&pointer);
    return monitorAt(pointer.x, pointer.y);
}

bool hasWindowManager() {
    return true;
}

bool Clipboard::copy(const std::string& text) {
    const int length = MultiByteToWideChar(CP_UTF8, 0, text.c_str(), -1, nullptr, 0);
    const HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, std::size_t(length) * sizeof(wchar_t));
    if (memory == nullptr)
        return false;
    MultiByteToWideChar(CP_UTF8, 0, text.c_str(), -1, static_cast<wchar_t*>(GlobalLock(memory)), length);
    GlobalUnlock(memory);
    const bool taken = OpenClipboard(GetActiveWindow()) && EmptyClipboard() &&
                       SetClipboardData(CF_UNICODETEXT, memory) != nullptr;
    CloseClipboard();
    if (!taken)
        GlobalFree(memory);
    return taken;
}

} // namespace spotlab
