#include "ui/input/keyboard.h"

#include <utility>

#include <windows.h>

#include <imm.h>

// The window is subclassed: its key messages are taken here, and freeglut gets the rest.
namespace spotlab::ui {
namespace {

struct Hook {
    std::function<void(const KeyStroke&)> handler;
    void (*lostFocus)() = nullptr;
    WNDPROC glutProcedure = nullptr;
} hook; // a window procedure has no place for it

const char* nameOf(WPARAM key) {
    static const std::map<WPARAM, const char*> names{
        {VK_BACK, "Backspace"}, {VK_TAB, "Tab"},      {VK_RETURN, "Enter"},  {VK_ESCAPE, "Esc"},
        {VK_DELETE, "Delete"},  {VK_F1, "F1"},        {VK_F5, "F5"},         {VK_F11, "F11"},
        {VK_F12, "F12"},        {VK_LEFT, "Left"},    {VK_RIGHT, "Right"},   {VK_UP, "Up"},
        {VK_DOWN, "Down"},      {VK_PRIOR, "PageUp"}, {VK_NEXT, "PageDown"}, {VK_HOME, "Home"},
        {VK_END, "End"}};
    const auto found = names.find(key);
    return found == names.end() ? "" : found->second;
}

LRESULT CALLBACK intercept(HWND window, UINT message, WPARAM key, LPARAM details) {
    if (message == WM_KILLFOCUS)
        hook.lostFocus();
    if (message != WM_KEYDOWN && message != WM_KEYUP && message != WM_SYSKEYUP)
        return CallWindowProcW(hook.glutProcedure, window, message, key, details);
    if (key == VK_SHIFT || key == VK_CONTROL || key == VK_MENU)
        return 0;

    KeyStroke stroke;
    stroke.down = message == WM_KEYDOWN;
    stroke.repeat = stroke.down && (HIWORD(details) & KF_REPEAT) != 0;
    stroke.scanCode = HIWORD(details) & (KF_EXTENDED | 0xFFU);
    stroke.name = nameOf(key);
    // Every layout has the virtual keys A to Z. In a Latin one they type their own letters, and then this is
    // not asked.
    stroke.latinLayout = key < 'A' || key > 'Z';
    stroke.ctrl = GetKeyState(VK_CONTROL) < 0;
    stroke.alt = GetKeyState(VK_MENU) < 0;
    stroke.shift = GetKeyState(VK_SHIFT) < 0;

    // TranslateMessage has already posted what the key types. With Ctrl that is a control code.
    if (MSG typed{}; stroke.down && PeekMessageW(&typed, window, WM_CHAR, WM_CHAR, PM_REMOVE))
        stroke.character = unsigned(typed.wParam);
    if (stroke.ctrl && !stroke.alt)
        stroke.character = MapVirtualKeyW(UINT(key), MAPVK_VK_TO_CHAR) & 0xFFFFU;
    hook.handler(stroke);
    return 0;
}

} // namespace

void watchKeyboard(std::function<void(const KeyStroke&)> handler, void (*lostFocus)()) {
    HWND window = WindowFromDC(wglGetCurrentDC());
    ImmAssociateContext(window, nullptr); // or a Chinese or Japanese input method would keep the letters
    hook.handler = std::move(handler);
    hook.lostFocus = lostFocus;
    hook.glutProcedure = reinterpret_cast<WNDPROC>(
        SetWindowLongPtrW(window, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(intercept)));
}

} // namespace spotlab::ui
