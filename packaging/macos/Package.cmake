# The bundle and its zip. build/spotlab stays a plain program, for the terminal and the tests.
set(bundle ${PROJECT_BINARY_DIR}/spotlab.app)
configure_file(${CMAKE_CURRENT_LIST_DIR}/Info.plist.in Info.plist @ONLY)
# Apple's processors run only signed code. This signature names nobody, and needs no account.
add_custom_target(bundle
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${bundle}
  COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:spotlab> ${bundle}/Contents/MacOS/spotlab
  COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_BINARY_DIR}/Info.plist ${bundle}/Contents/Info.plist
  COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_LIST_DIR}/spotlab.icns ${bundle}/Contents/Resources/spotlab.icns
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${licence_folder} ${bundle}/Contents/Resources/licences
  COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/LICENSE ${bundle}/Contents/Resources/licences/spotlab.txt
  COMMAND codesign --force --sign - ${bundle}
  VERBATIM)
add_dependencies(bundle spotlab)

install(TARGETS spotlab)
install(DIRECTORY shaders scenes lessons examples ${licence_folder} DESTINATION share/spotlab USE_SOURCE_PERMISSIONS)
include(packaging/Archive.cmake)
add_archive(macos.zip ${bundle})
add_dependencies(archive bundle)
