#pragma once

// Where this build put things. Only paths.cpp is compiled with them, so that a compiler cache can share the
// other files between clones.
namespace spotlab::test::paths {

extern const char* const source;
extern const char* const spotlab;
extern const char* const example;
extern const char* const bare;
extern const char* const cCompiler;

} // namespace spotlab::test::paths
