# Finds the libraries and fonts, as Debian packages them or as vcpkg does, and gathers the libraries in
# the target spotlab_dependencies.
set(OpenGL_GL_PREFERENCE GLVND)
find_package(OpenGL REQUIRED OPTIONAL_COMPONENTS EGL)
find_package(Threads REQUIRED)
find_package(GLEW REQUIRED)
find_package(glm REQUIRED)
find_package(fmt REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(assimp REQUIRED)

add_library(spotlab_dependencies INTERFACE)
target_link_libraries(spotlab_dependencies INTERFACE
  OpenGL::GL Threads::Threads GLEW::GLEW glm::glm fmt::fmt CLI11::CLI11 nlohmann_json::nlohmann_json assimp::assimp)
target_compile_definitions(spotlab_dependencies INTERFACE GLM_ENABLE_EXPERIMENTAL GLEW_NO_GLU NOMINMAX)

if(NOT WIN32)
  find_package(X11 REQUIRED COMPONENTS Xrandr)
  target_link_libraries(spotlab_dependencies INTERFACE X11::X11 X11::Xrandr)
endif()

if(VCPKG_TOOLCHAIN)
  find_package(FreeGLUT CONFIG REQUIRED)
  find_package(imgui CONFIG REQUIRED)
  find_package(tomlplusplus CONFIG REQUIRED)
  find_package(Stb REQUIRED)
  # vcpkg has stb as headers alone.
  file(CONFIGURE OUTPUT stb.cpp CONTENT "#define STB_IMAGE_IMPLEMENTATION\n#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image.h>\n#include <stb_image_write.h>\n")
  add_library(stb STATIC ${PROJECT_BINARY_DIR}/stb.cpp)
  target_include_directories(stb SYSTEM PUBLIC ${Stb_INCLUDE_DIR})
  target_link_libraries(spotlab_dependencies INTERFACE stb imgui::imgui tomlplusplus::tomlplusplus
    $<IF:$<TARGET_EXISTS:FreeGLUT::freeglut>,FreeGLUT::freeglut,FreeGLUT::freeglut_static>)
else()
  find_package(GLUT REQUIRED)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(PACKAGED REQUIRED IMPORTED_TARGET imgui stb tomlplusplus)
  target_link_libraries(spotlab_dependencies INTERFACE GLUT::GLUT PkgConfig::PACKAGED)
endif()

# Any TrueType fonts will do: each platform's usual ones follow the first choice.
set(font_folders /usr/share/fonts /usr/local/share/fonts "$ENV{WINDIR}/Fonts" /System/Library/Fonts/Supplemental)
set(font_suffixes truetype/roboto/unhinted/RobotoTTF truetype/dejavu TTF google-roboto dejavu-sans-fonts dejavu-sans-mono-fonts)
macro(find_font variable)
  find_file(${variable} NAMES ${ARGN} PATHS ${font_folders} PATH_SUFFIXES ${font_suffixes}
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "A TrueType font to compile into the program")
endmacro()
find_font(SPOTLAB_FONT_REGULAR Roboto-Regular.ttf DejaVuSans.ttf segoeui.ttf Arial.ttf)
find_font(SPOTLAB_FONT_BOLD Roboto-Bold.ttf DejaVuSans-Bold.ttf segoeuib.ttf "Arial Bold.ttf")
find_font(SPOTLAB_FONT_MONO DejaVuSansMono.ttf consola.ttf "Andale Mono.ttf")
