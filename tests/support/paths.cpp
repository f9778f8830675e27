#include "support/paths.h"

namespace spotlab::test::paths {

const char* const source = SPOTLAB_SOURCE;
const char* const spotlab = SPOTLAB_PROGRAM;
const char* const example = SPOTLAB_EXAMPLE;
const char* const bare = SPOTLAB_BARE;
const char* const cCompiler = SPOTLAB_CC;

} // namespace spotlab::test::paths
