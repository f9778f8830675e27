# How a library is got. It is the system's if that is good enough. Otherwise it is compiled here, from the folder
# SPOTLAB_SOURCES/NAME if there is one, or else from a pinned release that is downloaded.
set(SPOTLAB_SOURCES "" CACHE PATH "A folder with a subfolder of source for each library, to use instead of downloads")

include(FetchContent)
if(POLICY CMP0135)
  cmake_policy(SET CMP0135 NEW) # unpacked files get the time of unpacking
endif()
find_package(PkgConfig QUIET)

set(licence_folder ${PROJECT_BINARY_DIR}/licences)
file(REMOVE_RECURSE ${licence_folder})
file(MAKE_DIRECTORY ${licence_folder})

# Puts the licence in the given files into every package.
function(add_licence name)
  file(GLOB files LIST_DIRECTORIES false ${ARGN})
  if(NOT files AND SPOTLAB_STATIC)
    message(FATAL_ERROR "The licence of ${name} must be passed on with the program, but there is no ${ARGN}")
  endif()
  foreach(file IN LISTS files)
    file(READ ${file} text)
    file(APPEND ${licence_folder}/${name}.txt "${text}\n")
    # Debian's copyright files only point to this one, which asks for a whole copy.
    set(apache /usr/share/common-licenses/Apache-2.0)
    if(text MATCHES ${apache} AND EXISTS ${apache})
      file(READ ${apache} text)
      file(APPEND ${licence_folder}/${name}.txt "${text}\n")
    endif()
  endforeach()
endfunction()

# Sets `source` to the folder that holds the release.
function(get_source name url sha256)
  if(SPOTLAB_SOURCES AND IS_DIRECTORY ${SPOTLAB_SOURCES}/${name})
    set(folder ${SPOTLAB_SOURCES}/${name})
    message(STATUS "${name}: from ${folder}")
    set(origin "a copy of ${url}")
    if(EXISTS ${folder}/.origin) # scripts/sources.sh wrote it
      file(STRINGS ${folder}/.origin origin)
    endif()
  else()
    message(STATUS "${name}: from ${url}\n   (with no network, unpack that as SPOTLAB_SOURCES/${name})")
    # There is no such subfolder, so the release's own build is not run.
    FetchContent_Declare(${name} URL ${url} URL_HASH SHA256=${sha256} SOURCE_SUBDIR none)
    FetchContent_MakeAvailable(${name})
    FetchContent_GetProperties(${name} SOURCE_DIR folder)
    set(origin ${url})
  endif()
  file(APPEND ${licence_folder}/SOURCES.txt "${name}: ${origin}\n") # the LGPL asks for this
  set(source ${folder} PARENT_SCOPE)
endfunction()

# Makes the target library_NAME.
#   PACKAGE, TARGET   find_package's arguments and the target that it makes; or
#   PKG_CONFIG        pkg-config's name for the library, and its least version
#   DEBIAN            the package that has the licence of the system's copy
#   URL, SHA256       the pinned release
#   INCLUDE           its folders of headers
#   SOURCES, EXCLUDE  patterns for the files to compile, and a regular expression for those to leave out
#   CODE              the lines of one more file to compile
#   DEFINE, LINK      what it and its users need; PRIVATE_DEFINE is for its own files alone
#   LARGE             it is slow to compile and takes little of the time to run, so it is optimised less
#   TESTS_ONLY        it is not in the program, so its licence is not in the packages
function(library name)
  cmake_parse_arguments(PARSE_ARGV 1 the "LARGE;TESTS_ONLY" "TARGET;PKG_CONFIG;DEBIAN;URL;SHA256;EXCLUDE"
    "PACKAGE;INCLUDE;SOURCES;CODE;DEFINE;PRIVATE_DEFINE;LINK")
  if(the_PACKAGE AND NOT SPOTLAB_STATIC)
    find_package(${the_PACKAGE} QUIET)
  elseif(PKG_CONFIG_FOUND AND NOT SPOTLAB_STATIC AND NOT MSVC)
    pkg_check_modules(system_${name} QUIET IMPORTED_TARGET ${the_PKG_CONFIG})
    set(the_TARGET PkgConfig::system_${name})
  endif()

  set(target library_${name})
  if(TARGET "${the_TARGET}")
    message(STATUS "${name}: the system's")
    add_library(${target} INTERFACE)
    target_link_libraries(${target} INTERFACE ${the_TARGET})
    set(licences /usr/share/doc/${the_DEBIAN}/copyright)
  else()
    get_source(${name} ${the_URL} ${the_SHA256})
    compile_library()
    set(licences ${source}/LICENSE* ${source}/COPYING ${source}/copying.txt)
  endif()
  if(NOT the_TESTS_ONLY)
    add_licence(${name} ${licences})
  endif()
endfunction()

# The part of library() that makes `target` from `source`.
macro(compile_library)
  list(TRANSFORM the_SOURCES PREPEND ${source}/)
  list(TRANSFORM the_INCLUDE PREPEND ${source}/)
  set(files "")
  foreach(pattern IN LISTS the_SOURCES)
    file(GLOB matches RELATIVE ${source} ${pattern})
    if(NOT matches)
      message(FATAL_ERROR "${source} is not the source of ${name}: there is no ${pattern}")
    endif()
    list(APPEND files ${matches})
  endforeach()
  if(the_EXCLUDE)
    list(FILTER files EXCLUDE REGEX ${the_EXCLUDE})
  endif()
  list(TRANSFORM files PREPEND ${source}/)
  if(the_CODE)
    list(JOIN the_CODE "\n" code)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/libraries/${name}.cpp CONTENT "${code}\n")
    list(APPEND files ${PROJECT_BINARY_DIR}/libraries/${name}.cpp)
  endif()

  if(files)
    set(scope PUBLIC)
    add_library(${target} STATIC EXCLUDE_FROM_ALL ${files})
    set_target_properties(${target} PROPERTIES C_STANDARD 11) # freeglut is not valid C23
    target_compile_options(${target} PRIVATE -w)
    if(the_LARGE AND NOT MSVC)
      target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
    target_compile_definitions(${target} PRIVATE ${the_PRIVATE_DEFINE})
  else()
    set(scope INTERFACE)
    add_library(${target} INTERFACE)
  endif()
  target_include_directories(${target} SYSTEM ${scope} ${the_INCLUDE})
  target_compile_definitions(${target} ${scope} ${the_DEFINE})
  target_link_libraries(${target} ${scope} ${the_LINK})
endmacro()

# Sets SPOTLAB_FONT_role to a font's file, for each pair of a role and a file name in FILES. A system's own
# fonts may not be passed on, so those are never taken in their place.
#   FOLDER   where the release has the files
function(fonts name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "DEBIAN;URL;SHA256;FOLDER" "FILES")
  set(source "")
  while(the_FILES)
    list(POP_FRONT the_FILES role file)
    set(variable SPOTLAB_FONT_${role})
    # Only Debian's layout tells where the licence is.
    if(EXISTS /usr/share/doc/${the_DEBIAN}/copyright OR NOT SPOTLAB_STATIC)
      find_file(${variable} ${file} PATHS /usr/share/fonts/truetype PATH_SUFFIXES roboto/unhinted/RobotoTTF dejavu
        NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH DOC "A TrueType font to compile into the program")
    endif()
    if(NOT ${variable})
      if(NOT source)
        get_source(${name} ${the_URL} ${the_SHA256})
      endif()
      set(${variable} ${source}/${the_FOLDER}/${file} PARENT_SCOPE)
    endif()
  endwhile()
  if(source)
    add_licence(${name} ${source}/LICENSE)
  else()
    add_licence(${name} /usr/share/doc/${the_DEBIAN}/copyright)
  endif()
endfunction()
