cmake_minimum_required(VERSION 3.18)
set(CMAKE_OSX_DEPLOYMENT_TARGET 11.0 CACHE STRING "The oldest macOS to run on")
project(spotlab VERSION 1.0.0 LANGUAGES C CXX
  DESCRIPTION "Per-vertex and per-pixel spotlights, side by side")

option(SPOTLAB_TESTS "Build the tests and the benchmark" OFF)
option(SPOTLAB_STATIC "Compile every library in, so that the program can be passed on" OFF)
option(SPOTLAB_BY_FOLDER "Compile each folder as one file: a quicker first build, but slower after a small change" ON)
option(SPOTLAB_STRICT "Turn on warnings, as errors" OFF)
option(SPOTLAB_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/Platform.cmake)
include(cmake/Ccache.cmake)
if(EMSCRIPTEN)
  include(cmake/Web.cmake)
  return()
endif()
include(cmake/Dependencies.cmake)

if(NOT MSVC)
  # The first two let the CPU renderer's loops be vectorised. The last keeps a·b − c·d exactly the negative
  # of c·d − a·b, on which the rasteriser's shared edges rely.
  add_compile_options(-fno-math-errno -fno-trapping-math)
  set_source_files_properties(src/cpu/raster.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off SKIP_PRECOMPILE_HEADERS ON)
endif()
if(SPOTLAB_STRICT)
  add_compile_options(-Wall -Wextra -Wconversion -Werror)
endif()
if(SPOTLAB_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -O0 -g1 -D_GLIBCXX_ASSERTIONS)
  add_compile_options(-Wno-deprecated-declarations) # Clang 22 finds some inside GCC 12's std::stable_sort
  add_link_options(-fsanitize=address,undefined)
endif()

# The shaders, scenes, lessons and fonts are compiled in, so that the program needs no file to start.
file(GLOB builtin_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} shaders/* scenes/* lessons/* assets/*.css)
set(embedded "fonts/regular.ttf=${SPOTLAB_FONT_REGULAR}|fonts/bold.ttf=${SPOTLAB_FONT_BOLD}|fonts/mono.ttf=${SPOTLAB_FONT_MONO}")
string(APPEND embedded "|fonts/math.ttf=${SPOTLAB_FONT_MATH}|fonts/math-bold.ttf=${SPOTLAB_FONT_MATH_BOLD}")
foreach(file IN LISTS builtin_files)
  string(APPEND embedded "|${file}=${PROJECT_SOURCE_DIR}/${file}")
endforeach()
add_custom_command(OUTPUT builtin_files.cpp
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=builtin_files.cpp "-DFILES=${embedded}" -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${builtin_files} cmake/Embed.cmake VERBATIM)

glob_for_platform(sources src/*/*.cpp src/*/*.mm)
list(FILTER sources EXCLUDE REGEX "/src/(ui/text|web)/[^/]*$")
add_library(spotlab_core STATIC ${sources} builtin_files.cpp)
target_include_directories(spotlab_core PUBLIC src)
target_compile_definitions(spotlab_core PUBLIC SPOTLAB_VERSION="${PROJECT_VERSION}")
target_link_libraries(spotlab_core PUBLIC spotlab_dependencies)
target_precompile_headers(spotlab_core PRIVATE
  <algorithm> <array> <functional> <map> <memory> <optional> <string> <variant> <vector> <fmt/format.h> <glm/glm.hpp>)

# Only these files see HarfBuzz and FriBidi.
glob_for_platform(text_sources src/ui/text/*.cpp)
add_library(spotlab_text OBJECT ${text_sources})
target_include_directories(spotlab_text PRIVATE src)
target_link_libraries(spotlab_text PRIVATE spotlab_dependencies library_harfbuzz library_fribidi)
target_link_libraries(spotlab_core PRIVATE spotlab_text)

# cmake/Web.cmake builds the web page. This target only tells clang-tidy and editors how to read its files.
glob_for_platform(web_sources src/web/*.cpp)
add_library(spotlab_web OBJECT EXCLUDE_FROM_ALL ${web_sources})
target_link_libraries(spotlab_web PRIVATE spotlab_core)

add_executable(spotlab src/main.cpp)
target_link_libraries(spotlab PRIVATE spotlab_core)

add_executable(two_pictures EXCLUDE_FROM_ALL examples/two_pictures.cpp)
target_link_libraries(two_pictures PRIVATE spotlab_opengl)

if(WIN32)
  include(packaging/windows/Package.cmake)
elseif(APPLE)
  include(packaging/macos/Package.cmake)
else()
  include(packaging/linux/Package.cmake)
endif()

if(SPOTLAB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SPOTLAB_BY_FOLDER OR SPOTLAB_SANITIZE OR SPOTLAB_STATIC)
  include(cmake/Folders.cmake)
endif()
