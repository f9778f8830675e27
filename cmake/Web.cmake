# The web page, built by Emscripten: all of the program that needs no OpenGL, and src/web/. See docs/web.md.

# The libraries are used as headers. Links keep the system's other headers, which are not for WebAssembly, out of sight.
set(headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${headers})
foreach(library fast_float fmt glm nlohmann stb toml++)
  find_file(SPOTLAB_HEADERS_${library} ${library} PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH NO_DEFAULT_PATH REQUIRED)
  file(CREATE_LINK ${SPOTLAB_HEADERS_${library}} ${headers}/${library} SYMBOLIC)
endforeach()
file(CONFIGURE OUTPUT libraries.cpp CONTENT [[
#include <fmt/format-inl.h>
namespace fmt::detail {
template auto thousands_sep_impl<char>(locale_ref) -> thousands_sep_result<char>;
template auto decimal_point_impl(locale_ref) -> char;
template auto dragonbox::to_decimal(float) noexcept -> dragonbox::decimal_fp<float>;
template auto dragonbox::to_decimal(double) noexcept -> dragonbox::decimal_fp<double>;
}
#define TOML_IMPLEMENTATION
#include <toml++/toml.h>
#define STB_IMAGE_IMPLEMENTATION
#include <stb_image.h>
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>
]])

file(GLOB builtin_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} shaders/* scenes/* lessons/*)
list(TRANSFORM builtin_files REPLACE ".+" "\\0=${PROJECT_SOURCE_DIR}/\\0" OUTPUT_VARIABLE embedded)
list(JOIN embedded "|" embedded)
add_custom_command(OUTPUT builtin_files.cpp
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=builtin_files.cpp "-DFILES=${embedded}" -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${builtin_files} cmake/Embed.cmake VERBATIM)

set(CMAKE_CXX_FLAGS_RELEASE -DNDEBUG)
add_compile_options(-msimd128 -fwasm-exceptions -fno-math-errno -ffp-contract=off)
add_compile_definitions(GLM_ENABLE_EXPERIMENTAL TOML_HEADER_ONLY=0 SPOTLAB_VERSION="${PROJECT_VERSION}")
include_directories(src)
include_directories(SYSTEM ${headers} ${headers}/stb)

function(web_library name optimisation)
  add_library(${name} OBJECT ${ARGN})
  target_compile_options(${name} PRIVATE ${optimisation})
  target_precompile_headers(${name} PRIVATE
    <algorithm> <array> <functional> <map> <memory> <optional> <set> <string> <variant> <vector> <fmt/format.h> <glm/glm.hpp>)
endfunction()

# What runs for each vertex or pixel is compiled for speed, and the rest for size.
file(GLOB_RECURSE fast_sources CONFIGURE_DEPENDS src/cpu/*.cpp src/geometry/*.cpp src/image/*.cpp src/lighting/*.cpp)
web_library(spotlab_core "-O3;-mbulk-memory" ${fast_sources} src/web/painter.cpp)

# Of gl/, these three only write the text of the calls and the shader that lessons show.
file(GLOB_RECURSE small_sources CONFIGURE_DEPENDS src/base/*.cpp src/controls/*.cpp src/diagrams/*.cpp src/format/*.cpp
  src/frame/*.cpp src/import/*.cpp src/lesson/*.cpp src/scene/*.cpp src/views/*.cpp src/web/*.cpp
  src/gl/calls.cpp src/gl/calls_text.cpp src/gl/programs/shader_source.cpp)
list(FILTER small_sources EXCLUDE REGEX "/src/(base/os/.*|lesson/handout|views/(renderer|proof|self_test)|web/painter)\\.cpp$")
web_library(spotlab_web -Os ${small_sources})

include(cmake/Folders.cmake)

add_executable(engine libraries.cpp builtin_files.cpp)
target_compile_options(engine PRIVATE -Os -w)
target_link_libraries(engine PRIVATE spotlab_core spotlab_web)
target_link_options(engine PRIVATE -O1 -fwasm-exceptions --no-entry LINKER:--strip-all -sENVIRONMENT=worker -sMODULARIZE=1
  -sEXPORT_NAME=createEngine -sEXPORTED_FUNCTIONS=_spotlab_update,_spotlab_pixels,_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=FS,UTF8ToString,allocateUTF8 -sALLOW_MEMORY_GROWTH=1 -sINITIAL_MEMORY=64MB -sTOTAL_STACK=8MB
  -sASSERTIONS=0 -sWASM_BIGINT=1)

set(licences emscripten libfast-float-dev libfmt-dev libglm-dev libstb-dev libtomlplusplus-dev nlohmann-json3-dev)
list(TRANSFORM licences REPLACE ".+" "/usr/share/doc/\\0/copyright")
file(GLOB page_files CONFIGURE_DEPENDS web/*.html web/*.css web/*.js assets/cards.css assets/spotlab.svg)
add_custom_command(OUTPUT spotlab.html
  COMMAND node ${PROJECT_SOURCE_DIR}/web/tools/pack.js ${PROJECT_BINARY_DIR} ${PROJECT_SOURCE_DIR}/LICENSE ${licences}
  DEPENDS engine ${page_files} web/tools/pack.js VERBATIM)
add_custom_target(page ALL DEPENDS spotlab.html)
