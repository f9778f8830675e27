# The program's icon, version and manifest; the zip; and the installer, if NSIS is there.
enable_language(RC)
set(here ${CMAKE_CURRENT_LIST_DIR})
configure_file(${here}/spotlab.rc.in spotlab.rc @ONLY)
target_sources(spotlab PRIVATE ${PROJECT_BINARY_DIR}/spotlab.rc)
set_source_files_properties(${PROJECT_BINARY_DIR}/spotlab.rc PROPERTIES OBJECT_DEPENDS "${here}/spotlab.manifest;${here}/spotlab.ico")
if(MSVC)
  target_link_options(spotlab PRIVATE /MANIFEST:NO) # it is among the resources
else()
  target_link_options(spotlab PRIVATE $<$<CONFIG:Release>:-s>)
endif()
if(MINGW AND CMAKE_CROSSCOMPILING)
  add_licence(mingw-w64 /usr/share/doc/mingw-w64-common/copyright)
endif()

install(TARGETS spotlab)
install(DIRECTORY ${licence_folder} DESTINATION .)
include(packaging/Archive.cmake)
add_archive(windows.zip $<TARGET_FILE:spotlab>)

find_program(SPOTLAB_MAKENSIS makensis)
if(SPOTLAB_MAKENSIS)
  add_custom_target(installer
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${archive_folder} -DOUTPUT=${PROJECT_BINARY_DIR}/remove.nsh -P ${here}/ListFiles.cmake
    COMMAND ${SPOTLAB_MAKENSIS} -V2 -WX -DVERSION=${PROJECT_VERSION} -DFOLDER=${archive_folder}
      -DREMOVE=${PROJECT_BINARY_DIR}/remove.nsh -DOUTPUT=${PROJECT_BINARY_DIR}/${archive_name}-windows-setup.exe ${here}/installer.nsi
    VERBATIM)
  add_dependencies(installer archive)
endif()
