# bzip2 comes with no build that CMake can drive. SOURCE is its folder.
cmake_minimum_required(VERSION 3.25)
project(bzip2 LANGUAGES C)

set(sources blocksort.c bzlib.c compress.c crctable.c decompress.c huffman.c randtable.c)
list(TRANSFORM sources PREPEND ${SOURCE}/)
add_library(bz2 STATIC ${sources})
install(TARGETS bz2)
install(FILES ${SOURCE}/bzlib.h TYPE INCLUDE)
