# Writes OUTPUT, the lines of NSIS that remove just what FOLDER holds. Files that the user has added are kept.
file(GLOB_RECURSE paths LIST_DIRECTORIES true RELATIVE ${FOLDER} ${FOLDER}/*)
list(SORT paths ORDER DESCENDING) # a folder after its files
set(lines "")
foreach(path IN LISTS paths)
  string(REPLACE "/" "\\" native ${path})
  if(IS_DIRECTORY ${FOLDER}/${path})
    string(APPEND lines "RMDir \"$INSTDIR\\${native}\"\n")
  else()
    string(APPEND lines "Delete \"$INSTDIR\\${native}\"\n")
  endif()
endforeach()
file(WRITE ${OUTPUT} "${lines}")
