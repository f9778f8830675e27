# Compiles each folder of src/ and tests/ as one file. Most of a file's time goes on the libraries' templates, which
# are then instantiated once for the folder. So two files of one folder cannot have a private name in common.
foreach(target spotlab_core spotlab_text spotlab_web test_support spotlab_tests)
  if(NOT TARGET ${target})
    continue()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes a source file that is included for a header, where a private type would be a mistake.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  get_target_property(files ${target} SOURCES)
  # The platforms' headers define common words as macros, and the kernels are one header compiled several ways.
  # The software backend paints pixels, so it must not share its folder's low optimisation.
  list(FILTER files EXCLUDE REGEX "_(x11|egl|windows|macos)\\.|/cpu/simd/|/software_backend")
  foreach(file IN LISTS files)
    if(IS_ABSOLUTE ${file})
      file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${file})
      if(path MATCHES "^(src|tests)/([a-z]+)/")
        set_source_files_properties(${file} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1}_${CMAKE_MATCH_2})
      endif()
    endif()
  endforeach()
endforeach()

# Optimising under the sanitizers is slow, so it is kept for what runs for each vertex or pixel.
if(SPOTLAB_SANITIZE)
  set(hot cpu frame geometry image lighting)
  list(TRANSFORM hot REPLACE ".+" ${PROJECT_BINARY_DIR}/CMakeFiles/spotlab_core.dir/Unity/unity_src_\\0_cxx.cxx)
  file(GLOB kernels src/cpu/raster.cpp src/cpu/simd/*.cpp src/ui/kit/software_backend.cpp)
  set_property(SOURCE ${hot} ${kernels} APPEND PROPERTY COMPILE_OPTIONS -O1)
  set_property(SOURCE ${hot} ${kernels} PROPERTY SKIP_PRECOMPILE_HEADERS ON)
endif()

# Commands, lessons and the interface take little of the time to run, and most of the time to compile.
if(NOT SPOTLAB_SANITIZE AND NOT MSVC)
  set(cold cli controls diagrams lesson scene ui)
  list(TRANSFORM cold REPLACE ".+" ${PROJECT_BINARY_DIR}/CMakeFiles/spotlab_core.dir/Unity/unity_src_\\0_cxx.cxx)
  list(APPEND cold ${PROJECT_BINARY_DIR}/CMakeFiles/spotlab_text.dir/Unity/unity_src_ui_cxx.cxx)
  set_property(SOURCE ${cold} APPEND PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>) # at that level GCC cannot see into std::optional
endif()
