#include "support/process.h"

#include "base/os/system.h"

#include <algorithm>
#include <array>
#include <filesystem>

#include <windows.h>

namespace spotlab::test {
namespace {

/// A child can write to it, and it is deleted when closed.
std::shared_ptr<void> temporaryFile() {
    std::array<wchar_t, MAX_PATH> path{};
    GetTempFileNameW(std::filesystem::temp_directory_path().c_str(), L"out", 0, path.data());
    SECURITY_ATTRIBUTES inherited{sizeof(SECURITY_ATTRIBUTES), nullptr, TRUE};
    return {CreateFileW(path.data(), GENERIC_READ | FILE_APPEND_DATA, 0, &inherited, OPEN_EXISTING,
                        FILE_FLAG_DELETE_ON_CLOSE, nullptr),
            CloseHandle};
}

/// With lines that end as on Linux.
std::string contentsOf(HANDLE file) {
    std::string text(GetFileSize(file, nullptr), '\0');
    OVERLAPPED fromStart{};
    DWORD count = 0;
    ReadFile(file, text.data(), DWORD(text.size()), &count, &fromStart);
    text.erase(std::remove(text.begin(), text.end(), '\r'), text.end());
    return text;
}

/// Sets "NAME=value" in this process, for a child to inherit, or removes it again.
void setVariable(const std::string& variable, bool set) {
    const std::size_t equals = variable.find('=');
    SetEnvironmentVariableA(variable.substr(0, equals).c_str(), set ? &variable[equals + 1] : nullptr);
}

} // namespace

Process::Process(const Words& command, const Words& environment)
    : out_(temporaryFile()), err_(temporaryFile()) {
    skipUnlessPossibleHere(command, environment);
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdOutput = out_.get();
    startup.hStdError = err_.get();
    PROCESS_INFORMATION child{};
    std::wstring line = commandLine(command);
    for (const std::string& variable : environment)
        setVariable(variable, true);
    EXPECT_TRUE(
        CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup, &child));
    for (const std::string& variable : environment)
        setVariable(variable, false);
    CloseHandle(child.hThread);
    handle_ = {child.hProcess, CloseHandle};
    id_ = int(child.dwProcessId);
}

Process::~Process() {
    if (running())
        TerminateProcess(handle_.get(), 1);
    wait();
}

bool Process::running() {
    return WaitForSingleObject(handle_.get(), 0) == WAIT_TIMEOUT;
}

Outcome Process::wait() {
    auto status = DWORD(-1);
    WaitForSingleObject(handle_.get(), INFINITE);
    GetExitCodeProcess(handle_.get(), &status);
    return {int(status), outSoFar(), contentsOf(err_.get())};
}

std::string Process::outSoFar() const {
    return contentsOf(out_.get());
}

} // namespace spotlab::test
