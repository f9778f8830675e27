# Writes OUTPUT, the definition of builtinFiles(). FILES holds "name=path" entries with | between them.
string(REPLACE "|" ";" entries "${FILES}")
list(SORT entries)
set(arrays "")
set(rows "")
set(index 0)
foreach(entry IN LISTS entries)
  string(REGEX MATCH "^([^=]*)=(.*)$" matched "${entry}")
  set(name "${CMAKE_MATCH_1}")
  file(READ "${CMAKE_MATCH_2}" hex HEX)
  string(REGEX REPLACE "(................................................................)" "\\1\n" hex "${hex}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
  string(APPEND arrays "static const unsigned char file${index}[] = {\n${bytes}0};\n")
  string(APPEND rows "  {\"builtin:${name}\", {reinterpret_cast<const char*>(file${index}), sizeof file${index} - 1}},\n")
  math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"base/builtin.h\"\n${arrays}
const std::vector<spotlab::BuiltinFile>& spotlab::builtinFiles() {
  static const std::vector<BuiltinFile> files{\n${rows}};
  return files;
}\n")
