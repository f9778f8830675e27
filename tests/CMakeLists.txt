library(googletest TESTS_ONLY LARGE PACKAGE GTest 1.12 CONFIG TARGET GTest::gtest_main
  URL https://github.com/google/googletest/archive/refs/tags/release-1.12.1.tar.gz
  SHA256 81964fe578e9bd7c94dfdb09c8e4d6e6759e19967e397dbea48d1c10e45d0df2
  INCLUDE googletest/include googletest SOURCES googletest/src/gtest-all.cc googletest/src/gtest_main.cc LINK Threads::Threads)
include(GoogleTest)

glob_for_platform(support_sources support/*.cpp)
if(WIN32 OR APPLE)
  list(FILTER support_sources EXCLUDE REGEX "/x_server.cpp$")
endif()
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC spotlab_core library_googletest)
set(paths SPOTLAB_SOURCE="${PROJECT_SOURCE_DIR}" SPOTLAB_PROGRAM="$<TARGET_FILE:spotlab>"
  SPOTLAB_EXAMPLE="$<TARGET_FILE:two_pictures>" SPOTLAB_BARE="$<TARGET_FILE:bare>" SPOTLAB_CC="${CMAKE_C_COMPILER}")
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS "${paths}" SKIP_PRECOMPILE_HEADERS ON)
# Tests spend their time in the library, and build much faster so.
target_compile_options(test_support PUBLIC $<IF:$<BOOL:${MSVC}>,/Od,-O0> $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>)
target_precompile_headers(test_support PRIVATE <gtest/gtest.h> <fmt/format.h> <glm/glm.hpp> <random>)

add_executable(bare EXCLUDE_FROM_ALL bench/bare.cpp)
target_link_libraries(bare PRIVATE spotlab_opengl)
target_compile_definitions(bare PRIVATE GLEW_NO_GLU)
add_executable(benchmark EXCLUDE_FROM_ALL bench/benchmark.cpp bench/one_core.cpp bench/rows.cpp)
target_link_libraries(benchmark PRIVATE test_support)
add_dependencies(benchmark bare spotlab)
find_library(SPOTLAB_ASSIMP assimp DOC "Only the benchmark needs it, as a yardstick")
if(SPOTLAB_ASSIMP)
  target_link_libraries(benchmark PRIVATE ${SPOTLAB_ASSIMP})
endif()

glob_for_platform(test_sources *_test.cpp)
if(WIN32 OR APPLE)
  # These files need an X server, or a C compiler and dlopen. window_windows_test.cpp has the window.
  foreach(file IN LISTS test_sources)
    file(STRINGS ${file} linux_only REGEX "^#include (\"support/x_server.h\"|<dlfcn.h>)")
    if(linux_only)
      list(REMOVE_ITEM test_sources ${file})
    endif()
  endforeach()
endif()
add_executable(spotlab_tests ${test_sources})
target_link_libraries(spotlab_tests PRIVATE test_support ${CMAKE_DL_LIBS})
target_precompile_headers(spotlab_tests REUSE_FROM test_support)
add_dependencies(spotlab_tests spotlab two_pictures)
gtest_discover_tests(spotlab_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

# The picture tests again, on Mesa made to imitate each old driver.
function(test_as name version)
  add_test(NAME Driver.${name} COMMAND spotlab_tests --gtest_filter=Picture*:WindowOnWindows.Space*)
  set_tests_properties(Driver.${name} PROPERTIES ENVIRONMENT "LIBGL_ALWAYS_SOFTWARE=1;EXPECTED_DRIVER=${version};${ARGN}" TIMEOUT 900)
endfunction()
if(APPLE OR (WIN32 AND NOT CMAKE_CROSSCOMPILING))
  return()
endif()
test_as(OpenGL1.1 "1.1 Mesa" MESA_GL_VERSION_OVERRIDE=1.1 MESA_EXTENSION_MAX_YEAR=1997)
if(WIN32) # under Wine, that one is enough
  return()
endif()
test_as(OpenGL2.1 "2.1 Mesa" MESA_GL_VERSION_OVERRIDE=2.1 MESA_GLSL_VERSION_OVERRIDE=120 MESA_EXTENSION_MAX_YEAR=2006)
test_as(OpenGL2.0 "2.0 Mesa" MESA_GL_VERSION_OVERRIDE=2.0 MESA_GLSL_VERSION_OVERRIDE=110 MESA_EXTENSION_MAX_YEAR=2004)
test_as(OpenGL1.5 "1.5 Mesa" MESA_GL_VERSION_OVERRIDE=1.5 MESA_EXTENSION_MAX_YEAR=2001)
test_as(Softpipe softpipe GALLIUM_DRIVER=softpipe)
test_as(ShadersAndNothingElse Mesa SPOTLAB_DISABLE=buffers,framebuffers,any_size_textures)
