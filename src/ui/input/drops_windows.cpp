#include "ui/input/drops.h"

#include <filesystem>

#include <windows.h>

#include <shellapi.h>

namespace spotlab::ui {
namespace {

struct DropHook {
    std::function<void(const std::string&)> handler;
    WNDPROC earlierProcedure = nullptr;
} hook; // a window procedure has no place for it

LRESULT CALLBACK intercept(HWND window, UINT message, WPARAM first, LPARAM second) {
    if (message != WM_DROPFILES)
        return CallWindowProcW(hook.earlierProcedure, window, message, first, second);
    const auto drop = reinterpret_cast<HDROP>(first);
    std::wstring path(DragQueryFileW(drop, 0, nullptr, 0), L'\0');
    DragQueryFileW(drop, 0, path.data(), UINT(path.size() + 1));
    DragFinish(drop);
    SetForegroundWindow(window); // so that the next key is not Explorer's
    if (!path.empty())
        hook.handler(std::filesystem::path(path).u8string());
    return 0;
}

} // namespace

void watchDrops(std::function<void(const std::string&)> handler) {
    HWND window = WindowFromDC(wglGetCurrentDC());
    hook.handler = std::move(handler);
    hook.earlierProcedure = reinterpret_cast<WNDPROC>(
        SetWindowLongPtrW(window, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(intercept)));
    DragAcceptFiles(window, TRUE);
}

} // namespace spotlab::ui
