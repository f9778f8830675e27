# Compiles through ccache where that is installed. Paths are made relative, so that clones share the results.
find_program(SPOTLAB_CCACHE ccache)
if(SPOTLAB_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND NOT MSVC)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set(sharing CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1)
    add_compile_options(-fpch-preprocess)
  else() # Clang's precompiled header names its clone, and would not work in another
    add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
  endif()
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env ${sharing}
    CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${SPOTLAB_CCACHE})
  set(CMAKE_C_COMPILER_LAUNCHER ${CMAKE_CXX_COMPILER_LAUNCHER})
endif()
