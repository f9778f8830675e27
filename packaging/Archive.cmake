# Adds the target "archive". It gathers the program (a file or a bundle), the manual, the files to edit and the
# licences in `archive_folder`, and packs that as spotlab-VERSION-ending.
set(archive_name spotlab-${PROJECT_VERSION})
set(archive_folder ${PROJECT_BINARY_DIR}/archive/${archive_name})

function(add_archive ending program)
  set(commands COMMAND ${CMAKE_COMMAND} -E copy ${program} ${archive_folder})
  if(APPLE)
    set(commands COMMAND ditto ${program} ${archive_folder}/spotlab.app)
  endif()
  foreach(folder docs examples lessons scenes screenshots shaders)
    list(APPEND commands COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/${folder} ${archive_folder}/${folder})
  endforeach()
  set(packing czf ../${archive_name}-${ending})
  if(ending MATCHES "zip$")
    set(packing cf ../${archive_name}-${ending} --format=zip)
  endif()
  add_custom_target(archive
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${archive_folder}
    COMMAND ${CMAKE_COMMAND} -E copy_directory ${licence_folder} ${archive_folder}/licences
    COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/README.md ${archive_folder}
    ${commands}
    COMMAND ${CMAKE_COMMAND} -E chdir ${archive_folder}/.. ${CMAKE_COMMAND} -E tar ${packing} ${archive_name}
    VERBATIM)
  add_dependencies(archive spotlab)
endfunction()
