#include "base/os/system.h"

#include "base/stopwatch.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include <windows.h>

#include <shellapi.h>
#include <shlobj.h>

namespace spotlab {
namespace {

std::wstring wide(const std::string& text) {
    return std::filesystem::u8path(text).wstring();
}

std::string narrow(const wchar_t* text) {
    return std::filesystem::path(text).u8string();
}

/// The files that a word with * or ? in its last part names, in order; or, as in a POSIX shell, else the
/// word.
std::vector<std::string> matchesOf(const std::wstring& word) {
    std::vector<std::string> matches;
    WIN32_FIND_DATAW found{};
    const bool isPattern = word.find_first_of(L"*?") != std::wstring::npos;
    HANDLE search = isPattern ? FindFirstFileW(word.c_str(), &found) : INVALID_HANDLE_VALUE;
    if (search != INVALID_HANDLE_VALUE) {
        do {
            if (found.cFileName[0] != L'.')
                matches.push_back(std::filesystem::path(word).replace_filename(found.cFileName).u8string());
        } while (FindNextFileW(search, &found));
        FindClose(search);
    }
    std::sort(matches.begin(), matches.end());
    return matches.empty() ? std::vector{narrow(word.c_str())} : matches;
}

/// False if time ran out before the other end closed.
bool readAll(HANDLE input, double seconds, std::string& bytes) {
    std::array<char, 4096> block{};
    for (const Stopwatch watch; watch.seconds() < seconds;) {
        DWORD count = 0;
        if (!PeekNamedPipe(input, nullptr, 0, nullptr, &count, nullptr))
            return true;
        if (count > 0 && ReadFile(input, block.data(), static_cast<DWORD>(block.size()), &count, nullptr))
            bytes.append(block.data(), count);
        else
            Sleep(10);
    }
    return false;
}

bool isRedirected(DWORD stream) {
    const DWORD type = GetFileType(GetStdHandle(stream));
    return type == FILE_TYPE_DISK || type == FILE_TYPE_PIPE;
}

/// Explorer says how to show the window, gives the program a console of its own or none, and takes no output.
bool wasDoubleClicked() {
    STARTUPINFOW startup{};
    GetStartupInfoW(&startup);
    std::array<DWORD, 2> sharers{};
    return (startup.dwFlags & STARTF_USESHOWWINDOW) != 0 &&
           GetConsoleProcessList(sharers.data(), DWORD(sharers.size())) <= 1 &&
           !isRedirected(STD_OUTPUT_HANDLE) && !isRedirected(STD_ERROR_HANDLE);
}

bool errorsAreKept = false; // standard error is then a temporary file

} // namespace

// Backslashes double only before a quote.
std::wstring commandLine(const std::vector<std::string>& command) {
    std::wstring line;
    for (const std::string& argument : command) {
        line += line.empty() ? L"\"" : L" \"";
        std::size_t backslashes = 0;
        for (const wchar_t c : wide(argument)) {
            if (c == L'"')
                line.append(backslashes + 1, L'\\');
            backslashes = c == L'\\' ? backslashes + 1 : 0;
            line += c;
        }
        line.append(backslashes, L'\\') += L'"';
    }
    return line;
}

ChildResult runChild(const std::vector<std::string>& command, double seconds) {
    ChildResult result;
    SECURITY_ATTRIBUTES inherited{sizeof(SECURITY_ATTRIBUTES), nullptr, TRUE};
    HANDLE input = nullptr;
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    if (!CreatePipe(&input, &startup.hStdOutput, &inherited, 0))
        return result;
    SetHandleInformation(input, HANDLE_FLAG_INHERIT, 0);

    PROCESS_INFORMATION child{};
    std::wstring line = commandLine(command);
    const BOOL started = CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, CREATE_NO_WINDOW,
                                        nullptr, nullptr, &startup, &child);
    CloseHandle(startup.hStdOutput);
    if (started) {
        DWORD status = 0;
        if (!readAll(input, seconds, result.output) ||
            WaitForSingleObject(child.hProcess, 1000) != WAIT_OBJECT_0) {
            TerminateProcess(child.hProcess, 1);
            result.end = ChildResult::End::timedOut;
        } else if (GetExitCodeProcess(child.hProcess, &status) && status < 256) {
            result.end = ChildResult::End::exited;
            result.status = static_cast<int>(status);
        }
        CloseHandle(child.hThread);
        CloseHandle(child.hProcess);
    }
    CloseHandle(input);
    return result;
}

std::string ownExecutable() {
    std::array<wchar_t, 32768> path{};
    GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size() - 1));
    return narrow(path.data());
}

std::vector<std::string> utf8Arguments(int /*argc*/, char** /*argv*/) {
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        const std::vector<std::string> matches = matchesOf(words[i]);
        arguments.insert(arguments.end(), matches.begin(), matches.end());
    }
    LocalFree(words);
    return arguments;
}

void adaptToDoubleClick() {
    namespace fs = std::filesystem;
    if (!wasDoubleClicked())
        return;
    std::error_code ignored;
    const fs::path log =
        fs::temp_directory_path(ignored) / ("spotlab-" + std::to_string(GetCurrentProcessId()));
    errorsAreKept = _wfreopen(log.c_str(), L"w+bD", stderr) != nullptr; // D: it is deleted at the end
    _wfreopen(L"NUL", L"w", stdout);
    SetStdHandle(STD_OUTPUT_HANDLE, nullptr); // or Wine would close the two files with the console
    SetStdHandle(STD_ERROR_HANDLE, nullptr);
    FreeConsole();

    // "Open with" starts a program in System32, where nothing can be saved.
    std::array<wchar_t, MAX_PATH> folder{};
    GetSystemDirectoryW(folder.data(), UINT(folder.size()));
    if (lstrcmpiW(fs::current_path(ignored).c_str(), folder.data()) == 0 &&
        SUCCEEDED(SHGetFolderPathW(nullptr, CSIDL_PERSONAL, nullptr, SHGFP_TYPE_CURRENT, folder.data())))
        SetCurrentDirectoryW(folder.data());
}

void showKeptErrors() {
    if (!errorsAreKept)
        return;
    std::array<char, 2000> bytes{}; // more would not fit on the screen
    std::rewind(stderr);
    const auto count = int(std::fread(bytes.data(), 1, bytes.size(), stderr));
    std::wstring text(bytes.size(), L'\0');
    if (MultiByteToWideChar(CP_UTF8, 0, bytes.data(), count, text.data(), int(text.size())) > 0)
        MessageBoxW(nullptr, text.c_str(), L"spotlab", MB_ICONERROR | MB_SETFOREGROUND);
}

void prepareOutput() {
    // The code page belongs to the console, which outlives this program.
    static const UINT earlier = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8))
        std::atexit([] {
            std::fflush(nullptr);
            SetConsoleOutputCP(earlier);
        });
}

void keepFreedMemory() {} // its heap has no such setting

void flushToDisk(const std::string& path) {
    HANDLE file = CreateFileW(wide(path).c_str(), GENERIC_WRITE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file != INVALID_HANDLE_VALUE) {
        FlushFileBuffers(file);
        CloseHandle(file);
    }
}

} // namespace spotlab
