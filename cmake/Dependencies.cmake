# Every library and font. The target spotlab_dependencies gathers the libraries, and spotlab_opengl those that a
# plain GLUT program needs.
include(cmake/Library.cmake)

find_package(Threads REQUIRED)
set(OpenGL_GL_PREFERENCE LEGACY) # libGL, which every desktop has; libOpenGL is often not installed
find_package(OpenGL REQUIRED)
if(WIN32)
  set(platform_libraries shell32 imm32)
  set(glut_sources src/mswin/*.c src/util/*.c)
  set(glut_definitions NEED_XPARSEGEOMETRY_IMPL _WIN32_WINNT=0x0601 WINVER=0x0601)
  set(glut_libraries winmm gdi32)
elseif(APPLE)
  set(platform_libraries "-framework Cocoa" "-framework CoreGraphics")
else()
  find_package(X11 REQUIRED)
  find_library(SPOTLAB_EGL EGL REQUIRED)
  if(NOT X11_Xrandr_FOUND)
    message(FATAL_ERROR "Xrandr's headers are missing. scripts/setup.sh build installs them.")
  endif()
  set(platform_libraries X11::X11 X11::Xrandr ${SPOTLAB_EGL})
  set(glut_sources src/x11/*.c)
  set(glut_definitions HAVE_UNISTD_H HAVE_FCNTL_H HAVE_SYS_IOCTL_H HAVE_SYS_TIME_H TIME_WITH_SYS_TIME HAVE_GETTIMEOFDAY)
  set(glut_libraries X11::X11 m)
endif()

if(APPLE)
  add_library(library_glut INTERFACE) # Apple's own
  target_link_libraries(library_glut INTERFACE "-framework GLUT")
  target_compile_definitions(library_glut INTERFACE GL_SILENCE_DEPRECATION)
else()
  library(glut PKG_CONFIG glut>=3.0 DEBIAN libglut-dev
    URL https://github.com/freeglut/freeglut/releases/download/v3.4.0/freeglut-3.4.0.tar.gz
    SHA256 3c0bcb915d9b180a97edaebd011b7a1de54583a838644dcd42bb0ea0c6f3eaec
    INCLUDE include src SOURCES src/fg_*.c ${glut_sources} LINK OpenGL::GL ${glut_libraries}
    DEFINE FREEGLUT_STATIC FREEGLUT_LIB_PRAGMAS=0
    PRIVATE_DEFINE HAVE_STDINT_H HAVE_STDBOOL_H HAVE_SYS_TYPES_H FREEGLUT_PRINT_ERRORS ${glut_definitions})
  if(TARGET PkgConfig::system_glut) # glut.pc defines FREEGLUT_STATIC for the shared library too
    set_target_properties(PkgConfig::system_glut PROPERTIES INTERFACE_COMPILE_OPTIONS "")
  elseif(NOT WIN32 AND NOT (X11_Xi_INCLUDE_PATH AND OPENGL_GLU_FOUND))
    message(FATAL_ERROR "Compiling freeglut needs the headers of Xi and GLU. scripts/setup.sh build installs them.")
  endif()
endif()

library(glew LARGE PACKAGE GLEW 2.1 TARGET GLEW::GLEW DEBIAN libglew-dev
  URL https://github.com/nigels-com/glew/releases/download/glew-2.2.0/glew-2.2.0.tgz
  SHA256 d4fc82893cfb00109578d0a1a2337fb8ca335b3ceccf97b97e5cc7f08e4353e1
  INCLUDE include SOURCES src/glew.c DEFINE GLEW_STATIC PRIVATE_DEFINE GLEW_NO_GLU LINK OpenGL::GL)

library(imgui LARGE PKG_CONFIG imgui>=1.86 DEBIAN libimgui-dev
  URL https://github.com/ocornut/imgui/archive/v1.86.tar.gz
  SHA256 6ba6ae8425a19bc52c5e067702c48b70e4403cd339cba02073a462730a63e825
  INCLUDE . SOURCES imgui*.cpp backends/imgui_impl_opengl2.cpp EXCLUDE demo LINK OpenGL::GL)

library(glm PACKAGE glm TARGET glm::glm DEBIAN libglm-dev
  URL https://github.com/g-truc/glm/archive/0.9.9.8.tar.gz
  SHA256 7d508ab72cb5d43227a3711420f06ff99b0a0cb63ee2f93631b162bfe1fe9592
  INCLUDE .)

library(fmt PACKAGE fmt 9 TARGET fmt::fmt DEBIAN libfmt-dev
  URL https://github.com/fmtlib/fmt/releases/download/10.2.1/fmt-10.2.1.zip
  SHA256 312151a2d13c8327f5c9c586ac6cf7cddc1658e8f53edae0ec56509c8fa516c9
  INCLUDE include SOURCES src/format.cc)

library(tomlplusplus LARGE PKG_CONFIG tomlplusplus>=3.3 DEBIAN libtomlplusplus-dev
  URL https://github.com/marzer/tomlplusplus/archive/v3.3.0.tar.gz
  SHA256 fc1a5eb410f3c67e90e5ad1264a1386d020067cfb01b633cc8c0441789aa6cf2
  INCLUDE include DEFINE TOML_HEADER_ONLY=0 CODE "#define TOML_IMPLEMENTATION" "#include <toml++/toml.h>")

library(cli11 PACKAGE CLI11 2.1 TARGET CLI11::CLI11 DEBIAN libcli11-dev
  URL https://github.com/CLIUtils/CLI11/archive/v2.1.2.tar.gz
  SHA256 26291377e892ba0e5b4972cdfd4a2ab3bf53af8dac1f4ea8fe0d1376b625c8cb
  INCLUDE include)

library(json PACKAGE nlohmann_json 3.11 TARGET nlohmann_json::nlohmann_json DEBIAN nlohmann-json3-dev
  URL https://github.com/nlohmann/json/archive/refs/tags/v3.11.2.tar.gz
  SHA256 d69f9deb6a75e2580465c6c4c5111b89c4dc2fa94e3a85fcd2ffcd9a143d9273
  INCLUDE include)

library(stb PKG_CONFIG stb DEBIAN libstb-dev
  URL https://github.com/nothings/stb/archive/8b5f1f37b5b75829fc72d38e7b5d4bcbf8a26d55.zip
  SHA256 93a16ee3e866e719feec459f6f132cce932c5ec751eb38e3ec1975f911353d2e
  INCLUDE . CODE "#define STB_IMAGE_IMPLEMENTATION" "#include <stb_image.h>"
                 "#define STB_IMAGE_WRITE_IMPLEMENTATION" "#include <stb_image_write.h>")

library(harfbuzz PKG_CONFIG harfbuzz>=4.0 DEBIAN libharfbuzz-dev
  URL https://github.com/harfbuzz/harfbuzz/releases/download/6.0.0/harfbuzz-6.0.0.tar.xz
  SHA256 1d1010a1751d076d5291e433c138502a794d679a7498d1268ee21e2d4a140eb4
  INCLUDE src SOURCES src/harfbuzz.cc
  PRIVATE_DEFINE HB_NO_PRAGMA_GCC_DIAGNOSTIC HB_NO_MT HB_NO_BUFFER_SERIALIZE HB_NO_COLOR HB_NO_MATH HB_NO_NAME HB_NO_OPEN)
if(NOT TARGET PkgConfig::system_harfbuzz AND NOT MSVC)
  target_compile_options(library_harfbuzz PRIVATE $<$<CONFIG:Release>:-Os>) # quicker to compile than -O1
endif()

library(fribidi PKG_CONFIG fribidi>=1.0 DEBIAN libfribidi-dev
  URL https://github.com/fribidi/fribidi/releases/download/v1.0.8/fribidi-1.0.8.tar.bz2
  SHA256 94c7b68d86ad2a9613b4dcffe7bbeb03523d63b5b37918bdf2e4ef34195c1e6c
  INCLUDE lib SOURCES lib/*.c EXCLUDE "char-sets" DEFINE DONT_HAVE_FRIBIDI_CONFIG_H FRIBIDI_STATIC
  PRIVATE_DEFINE HAVE_STDLIB_H HAVE_STRING_H HAVE_STRINGIZE STDC_HEADERS)

library(fast_float PACKAGE FastFloat TARGET FastFloat::fast_float DEBIAN libfast-float-dev
  URL https://github.com/fastfloat/fast_float/archive/refs/tags/v3.9.0.tar.gz
  SHA256 a10443e13748291709b422b2da49fc6753a1a43bf24205d4600595dfe3d811bb
  INCLUDE include)

# Of Draco, only the decoder of meshes is compiled.
set(draco_folders attributes core mesh metadata point_cloud compression compression/attributes compression/bit_coders
  compression/entropy compression/mesh compression/point_cloud)
list(TRANSFORM draco_folders REPLACE ".+" "src/draco/\\0/*.cc")
library(draco LARGE PKG_CONFIG draco>=1.5.5 DEBIAN libdraco-dev
  URL https://github.com/google/draco/archive/refs/tags/1.5.7.tar.gz
  SHA256 bf6b105b79223eab2b86795363dfe5e5356050006a96521477973aba8f036fe1
  INCLUDE src SOURCES ${draco_folders} EXCLUDE "test|encod|kd_tree|cycle_timer|equivalent|builder|cleanup|stripifier"
  DEFINE DRACO_MESH_COMPRESSION_SUPPORTED DRACO_NORMAL_ENCODING_SUPPORTED DRACO_STANDARD_EDGEBREAKER_SUPPORTED
    DRACO_PREDICTIVE_EDGEBREAKER_SUPPORTED DRACO_BACKWARDS_COMPATIBILITY_SUPPORTED
    DRACO_ATTRIBUTE_INDICES_DEDUPLICATION_SUPPORTED DRACO_ATTRIBUTE_VALUES_DEDUPLICATION_SUPPORTED)
if(NOT TARGET PkgConfig::system_draco)
  file(CONFIGURE OUTPUT libraries/draco/draco_features.h CONTENT "// They are defined on the command line.\n")
  target_include_directories(library_draco SYSTEM PUBLIC ${PROJECT_BINARY_DIR}/libraries)
  set_target_properties(library_draco PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0) # as one file, which is quicker
endif()

fonts(roboto DEBIAN fonts-roboto-unhinted FILES REGULAR Roboto-Regular.ttf BOLD Roboto-Bold.ttf
  URL https://github.com/googlefonts/roboto-2/releases/download/v2.138/roboto-unhinted.zip
  SHA256 70f64c718510a601fbcf752aafe644314dacaeb85474dc689c89787c4a72a728 FOLDER .)

fonts(dejavu DEBIAN fonts-dejavu-core FILES MONO DejaVuSansMono.ttf MATH DejaVuSerif.ttf MATH_BOLD DejaVuSerif-Bold.ttf
  URL https://github.com/dejavu-fonts/dejavu-fonts/releases/download/version_2_37/dejavu-fonts-ttf-2.37.tar.bz2
  SHA256 fa9ca4d13871dd122f61258a80d01751d603b4d3ee14095d65453b4e846e17d7 FOLDER ttf)

add_library(spotlab_opengl INTERFACE)
target_link_libraries(spotlab_opengl INTERFACE library_glew library_glut OpenGL::GL)

add_library(spotlab_dependencies INTERFACE)
target_link_libraries(spotlab_dependencies INTERFACE spotlab_opengl Threads::Threads ${platform_libraries}
  library_imgui library_glm library_fmt library_tomlplusplus library_cli11 library_json library_stb library_fast_float
  library_draco)
target_compile_definitions(spotlab_dependencies INTERFACE GLM_ENABLE_EXPERIMENTAL GLEW_NO_GLU NOMINMAX)
set_source_files_properties(src/import/gltf/draco.cpp PROPERTIES COMPILE_DEFINITIONS SPOTLAB_DRACO)
