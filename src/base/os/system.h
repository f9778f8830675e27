#pragma once

#include <string>
#include <vector>

// All that spotlab asks of the operating system beyond standard C++: see system_posix.cpp and
// system_windows.cpp.

namespace spotlab {

struct ChildResult {
    enum class End { exited, crashed, timedOut };
    End end = End::crashed;
    int status = 0;     ///< if it exited
    std::string output; ///< its standard output; its standard error is discarded
};

#ifdef _WIN32
/// Quotes each argument as CommandLineToArgvW reads it.
std::wstring commandLine(const std::vector<std::string>& command);
#endif

/// Runs a program with no shell between, and ends it if it takes longer than `seconds`.
ChildResult runChild(const std::vector<std::string>& command, double seconds);

/// The path of the running program, for runChild().
std::string ownExecutable();

/// The program's arguments in UTF-8, without its name, and with wildcards expanded if the shell does not.
std::vector<std::string> utf8Arguments(int argc, char** argv);

/// Does nothing unless the program was started by a double click, and so has no terminal. Then it closes the
/// console that Windows has opened, keeps standard error for showKeptErrors(), and moves from a working
/// folder of the system's to the user's documents.
void adaptToDoubleClick();

/// Shows in a message box what adaptToDoubleClick() has kept, if anything.
void showKeptErrors();

/// Has the console read UTF-8, and makes a closed pipe or an exceeded file quota fail the write, where it
/// would end the process.
void prepareOutput();

/// Keeps freed memory for the next frame. A software driver takes and frees its working memory in each one,
/// and getting that afresh from the system can more than double the frame's time, by chance of the heap.
void keepFreedMemory();

/// Waits until a written file is on the disk, so that a power cut after renaming it loses nothing.
void flushToDisk(const std::string& path);

} // namespace spotlab
