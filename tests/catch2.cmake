# The target `catch2`, with its main(), from whichever of versions 2 and 3 is installed.
find_path(CATCH2_HEADERS NAMES catch.hpp catch_all.hpp PATH_SUFFIXES include/catch2
  PATHS /usr/local /opt/homebrew /home/linuxbrew/.linuxbrew /usr NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(CATCH2_SOURCE ${PROJECT_SOURCE_DIR}/build/catch2 CACHE PATH
  "The folder of Catch2 3's catch_amalgamated.cpp, which scripts/setup fetches for wasm")

if(EXISTS ${CATCH2_HEADERS}/catch.hpp)
  file(CONFIGURE OUTPUT catch_main.cpp CONTENT "#define CATCH_CONFIG_MAIN\n#include <catch.hpp>\n")
  add_library(catch2 OBJECT ${CMAKE_CURRENT_BINARY_DIR}/catch_main.cpp)
  # Catch2's own folder alone: all of /usr/include would hide Emscripten's C library.
  target_include_directories(catch2 SYSTEM PUBLIC ${CATCH2_HEADERS})
  target_compile_definitions(catch2 PUBLIC CATCH2_SINGLE_HEADER CATCH_CONFIG_FAST_COMPILE)
elseif(EMSCRIPTEN)
  add_library(catch2 OBJECT ${CATCH2_SOURCE}/catch_amalgamated.cpp)
  target_include_directories(catch2 SYSTEM PUBLIC ${CATCH2_SOURCE})
  target_compile_definitions(catch2 PUBLIC CATCH2_AMALGAMATED)
else()
  find_package(Catch2 3 REQUIRED HINTS ${CATCH2_HEADERS}/../..)
  add_library(catch2 INTERFACE)
  target_link_libraries(catch2 INTERFACE Catch2::Catch2WithMain)
  return()
endif()
target_compile_features(catch2 PUBLIC cxx_std_20)
target_compile_definitions(catch2 PUBLIC CATCH_CONFIG_NO_POSIX_SIGNALS)
target_compile_options(catch2 PRIVATE -O0 -w -fno-sanitize=all)
