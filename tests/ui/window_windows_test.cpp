// The real window on Windows, worked through the system's own keyboard input.
#include "support/process.h"

#include <algorithm>
#include <cstring>
#include <filesystem>

#include <windows.h>

#include <shlobj.h>

namespace spotlab::test {
namespace {

std::wstring wide(const std::string& text) {
    return std::filesystem::u8path(text).wstring();
}

std::string textOf(HWND window) {
    std::wstring text(4000, L'\0');
    SendMessageW(window, WM_GETTEXT, text.size(), reinterpret_cast<LPARAM>(text.data()));
    return std::filesystem::path(text.c_str()).u8string();
}

HWND windowOf(int process, const wchar_t* kind) {
    for (HWND window = nullptr; (window = FindWindowExW(nullptr, window, kind, nullptr)) != nullptr;) {
        DWORD owner = 0;
        GetWindowThreadProcessId(window, &owner);
        if (int(owner) == process && IsWindowVisible(window))
            return window;
    }
    return nullptr;
}

void setKey(int key, bool down) {
    keybd_event(BYTE(key), BYTE(MapVirtualKeyW(UINT(key), MAPVK_VK_TO_VSC)), down ? 0 : KEYEVENTF_KEYUP, 0);
}

/// Presses the keys in order, and releases them all.
void press(std::initializer_list<int> keys) {
    for (const int key : keys)
        setKey(key, true);
    for (auto key = std::rbegin(keys); key != std::rend(keys); ++key)
        setKey(*key, false);
}

class WindowOnWindows : public testing::Test {
protected:
    void SetUp() override {
        WaitForSingleObject(keyboard, INFINITE);
        writeFile("floor.toml", sceneText(floorScene({"light.0.cutoff=30"}), "."));
    }
    void TearDown() override {
        program.reset();
        ReleaseMutex(keyboard);
    }

    void start(const std::string& scene) {
        program.emplace(Words{paths::spotlab, scene, "--size", "640x480", "--no-ui"}, Words{});
        waitForWindow(program->id());
    }

    void waitForWindow(int process) {
        ASSERT_TRUE(eventually([&] { return (window = windowOf(process, L"FREEGLUT")) != nullptr; }));
        ASSERT_TRUE(titleComesToHold("spotlab: "));
        SetForegroundWindow(window);
        ASSERT_TRUE(eventually([&] { return GetForegroundWindow() == window; }));
    }

    bool titleComesToHold(const std::string& part) {
        return eventually([&] { return contains(textOf(window), part); });
    }

    /// The red of the pixel in the middle, as it is on the screen.
    int middle() {
        POINT point{320, 240};
        ClientToScreen(window, &point);
        HDC screen = GetDC(nullptr);
        const COLORREF color = GetPixel(screen, point.x, point.y);
        ReleaseDC(nullptr, screen);
        return GetRValue(color);
    }

    void drop(const std::string& file) {
        const std::wstring path = wide(file);
        const std::size_t size = sizeof(DROPFILES) + (path.size() + 2) * sizeof(wchar_t);
        HGLOBAL memory = GlobalAlloc(GHND, size);
        auto* files = static_cast<DROPFILES*>(GlobalLock(memory));
        files->pFiles = sizeof(DROPFILES);
        files->fWide = TRUE;
        std::memcpy(files + 1, path.data(), path.size() * sizeof(wchar_t));
        // Windows copies the list to the other process with the message, and Wine does not.
        void* list = memory;
        if (GetProcAddress(GetModuleHandleW(L"ntdll"), "wine_get_version") != nullptr) {
            HANDLE other = OpenProcess(PROCESS_VM_OPERATION | PROCESS_VM_WRITE, FALSE, DWORD(program->id()));
            // Not at the block's start, since DragFinish looks at the bytes before it.
            list = static_cast<char*>(VirtualAllocEx(other, nullptr, size + 64, MEM_COMMIT, PAGE_READWRITE)) +
                   64;
            EXPECT_TRUE(WriteProcessMemory(other, list, files, size, nullptr));
            CloseHandle(other);
        }
        GlobalUnlock(memory);
        PostMessageW(window, WM_DROPFILES, reinterpret_cast<WPARAM>(list), 0);
    }

    /// Starts the program as Explorer does: with a console of its own, and told how to show itself.
    PROCESS_INFORMATION doubleClick(const std::string& file) {
        STARTUPINFOW startup{};
        startup.cb = sizeof startup;
        startup.dwFlags = STARTF_USESHOWWINDOW;
        startup.wShowWindow = SW_SHOWNORMAL;
        PROCESS_INFORMATION started{};
        std::wstring line = wide(fmt::format(R"("{}" "{}")", paths::spotlab, file));
        EXPECT_TRUE(CreateProcessW(nullptr, line.data(), nullptr, nullptr, FALSE, CREATE_NEW_CONSOLE, nullptr,
                                   nullptr, &startup, &started));
        clicked = {started.hProcess, [](HANDLE process) { TerminateProcess(process, 1); }};
        return started;
    }

    int statusOfClicked() {
        DWORD status = STILL_ACTIVE;
        eventually([&] { return GetExitCodeProcess(clicked.get(), &status) && status != STILL_ACTIVE; });
        return int(status);
    }

    Sandbox sandbox;
    HANDLE keyboard = CreateMutexW(nullptr, FALSE, L"spotlab-test-keyboard"); ///< the tests share one
    std::optional<Process> program;
    std::shared_ptr<void> clicked;
    HWND window = nullptr;
};

TEST_F(WindowOnWindows, SpaceChangesPictureAndTitleAndEscQuits) {
    ASSERT_NO_FATAL_FAILURE(start("floor.toml"));
    EXPECT_TRUE(mentions(textOf(window), "per-vertex"));
    EXPECT_TRUE(eventually([&] { return middle() == 0; }));
    press({VK_SPACE});
    ASSERT_TRUE(titleComesToHold("per-pixel"));
    EXPECT_TRUE(eventually([&] { return middle() >= 254; }));
    press({VK_ESCAPE});
    ASSERT_TRUE(eventually([&] { return !program->running(); }));
    EXPECT_EQ(program->wait().status, 0);
}

TEST_F(WindowOnWindows, AHeldKeyRepeatsOnlyWhatAdjustsAndCtrlSSaves) {
    ASSERT_NO_FATAL_FAILURE(start("floor.toml"));
    setKey('X', true);
    EXPECT_TRUE(titleComesToHold("per-pixel"));
    setKey('X', false);
    EXPECT_TRUE(titleComesToHold("per-vertex"));
    press({'F', 'F'}); // the second is a repeat
    press({'E', 'E', 'E'});
    press({VK_CONTROL, VK_MENU, 'S'}); // AltGr is not Ctrl
    press({'E'});
    press({VK_CONTROL, 'S'});
    ASSERT_TRUE(eventually([] { return fileExists("floor-1.toml"); }));
    const Light saved = opened("floor-1.toml").lights.at(0);
    EXPECT_FALSE(saved.enabled);
    EXPECT_EQ(saved.cutoff, 34);
}

TEST_F(WindowOnWindows, ALetterKeyThatTypesNoLatinLetterIsNamedByItsPlace) {
    ASSERT_NO_FATAL_FAILURE(start("floor.toml"));
    constexpr int placeOfX = 0x2D;
    SendMessageW(window, WM_KEYDOWN, 'X', MAKELPARAM(1, placeOfX)); // sent, so no character follows it
    EXPECT_TRUE(titleComesToHold("per-pixel"));
}

TEST_F(WindowOnWindows, LosingTheFocusReleasesAHeldKey) {
    ASSERT_NO_FATAL_FAILURE(start("floor.toml"));
    setKey('X', true);
    EXPECT_TRUE(titleComesToHold("per-pixel"));
    SendMessageW(window, WM_KILLFOCUS, 0, 0);
    EXPECT_TRUE(titleComesToHold("per-vertex"));
    setKey('X', false);
}

TEST_F(WindowOnWindows, FullScreenFillsItsMonitorAndEscLeavesIt) {
    ASSERT_NO_FATAL_FAILURE(start("floor.toml"));
    const auto size = [&] {
        RECT area{};
        GetClientRect(window, &area);
        return glm::ivec2(area.right, area.bottom);
    };
    EXPECT_EQ(size(), glm::ivec2(640, 480));
    MONITORINFO monitor{};
    monitor.cbSize = sizeof monitor;
    GetMonitorInfoW(MonitorFromWindow(window, MONITOR_DEFAULTTONULL), &monitor);
    const RECT& whole = monitor.rcMonitor;
    press({VK_F11});
    EXPECT_TRUE(
        eventually([&] { return size() == glm::ivec2(whole.right - whole.left, whole.bottom - whole.top); }));
    press({VK_ESCAPE});
    EXPECT_TRUE(eventually([&] { return size() == glm::ivec2(640, 480); }));
}

TEST_F(WindowOnWindows, AFileInAnyScriptOpensFromTheCommandLineAndByADrop) {
    makeFolder("κείμενα");
    writeFile("κείμενα/пол.toml", readText("floor.toml"));
    writeFile("κείμενα/床.toml", "title = 'Dropped'\n" + readText("floor.toml") + "\n[[step]]\ntext = 'One'");
    ASSERT_NO_FATAL_FAILURE(start("κείμενα/пол.toml"));
    press({VK_CONTROL, 'S'});
    EXPECT_TRUE(eventually([] { return fileExists("пол-1.toml"); }));

    ASSERT_NE(GetWindowLongW(window, GWL_EXSTYLE) & WS_EX_ACCEPTFILES, 0);
    drop(absolutePath("κείμενα/床.toml"));
    EXPECT_TRUE(titleComesToHold("step 1 of 1"));
}

TEST_F(WindowOnWindows, ADoubleClickLeavesNoConsole) {
    const PROCESS_INFORMATION started = doubleClick("floor.toml");
    ASSERT_NO_FATAL_FAILURE(waitForWindow(int(started.dwProcessId)));
    FreeConsole(); // a process can attach to only one
    EXPECT_FALSE(AttachConsole(started.dwProcessId));
    PostMessageW(window, WM_CLOSE, 0, 0);
    EXPECT_EQ(statusOfClicked(), 0);
}

TEST_F(WindowOnWindows, ABadFileDroppedOnTheIconIsExplainedInAMessageBox) {
    writeFile("сцена.toml", "[[light]]\ncutoff = 120");
    const int process = int(doubleClick("сцена.toml").dwProcessId);
    HWND box = nullptr;
    ASSERT_TRUE(eventually([&] { return (box = windowOf(process, L"#32770")) != nullptr; }));
    std::string message;
    for (HWND part = GetWindow(box, GW_CHILD); part != nullptr; part = GetWindow(part, GW_HWNDNEXT))
        message += textOf(part);
    EXPECT_TRUE(mentions(message, "сцена.toml:2"));
    PostMessageW(box, WM_CLOSE, 0, 0);
    EXPECT_EQ(statusOfClicked(), 2);
}

} // namespace
} // namespace spotlab::test
