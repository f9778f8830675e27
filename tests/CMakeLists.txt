find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC spotlab_core GTest::gtest)
set(paths SPOTLAB_SOURCE="${PROJECT_SOURCE_DIR}" SPOTLAB_PROGRAM="$<TARGET_FILE:spotlab>"
  SPOTLAB_EXAMPLE="$<TARGET_FILE:two_pictures>" SPOTLAB_BARE="$<TARGET_FILE:bare>" SPOTLAB_CC="${CMAKE_C_COMPILER}")
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS "${paths}" SKIP_PRECOMPILE_HEADERS ON)
target_compile_options(test_support PUBLIC -O0) # tests spend their time in the library, and build much faster so
target_precompile_headers(test_support PRIVATE <gtest/gtest.h> <fmt/format.h> <glm/glm.hpp> <random>)
add_dependencies(test_support spotlab two_pictures)

add_executable(bare EXCLUDE_FROM_ALL bench/bare.cpp)
target_link_libraries(bare PRIVATE OpenGL::GL GLEW::GLEW GLUT::GLUT)
target_compile_definitions(bare PRIVATE GLEW_NO_GLU)
add_executable(benchmark EXCLUDE_FROM_ALL bench/benchmark.cpp)
target_link_libraries(benchmark PRIVATE test_support)
add_dependencies(benchmark bare)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(spotlab_tests ${test_sources})
target_link_libraries(spotlab_tests PRIVATE test_support GTest::gtest_main ${CMAKE_DL_LIBS})
target_precompile_headers(spotlab_tests REUSE_FROM test_support)
gtest_discover_tests(spotlab_tests DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

# The picture tests again, on Mesa made to imitate each old driver.
function(test_as name version)
  add_test(NAME Driver.${name} COMMAND spotlab_tests --gtest_filter=Picture*)
  set_tests_properties(Driver.${name} PROPERTIES ENVIRONMENT "LIBGL_ALWAYS_SOFTWARE=1;EXPECTED_DRIVER=${version};${ARGN}" TIMEOUT 900)
endfunction()
test_as(OpenGL2.1 "2.1 Mesa" MESA_GL_VERSION_OVERRIDE=2.1 MESA_GLSL_VERSION_OVERRIDE=120 MESA_EXTENSION_MAX_YEAR=2006)
test_as(OpenGL2.0 "2.0 Mesa" MESA_GL_VERSION_OVERRIDE=2.0 MESA_GLSL_VERSION_OVERRIDE=110 MESA_EXTENSION_MAX_YEAR=2004)
test_as(OpenGL1.5 "1.5 Mesa" MESA_GL_VERSION_OVERRIDE=1.5 MESA_EXTENSION_MAX_YEAR=2001)
test_as(OpenGL1.1 "1.1 Mesa" MESA_GL_VERSION_OVERRIDE=1.1 MESA_EXTENSION_MAX_YEAR=1997)
test_as(Softpipe softpipe GALLIUM_DRIVER=softpipe)
test_as(ShadersAndNothingElse Mesa SPOTLAB_DISABLE=buffers,framebuffers,any_size_textures)
