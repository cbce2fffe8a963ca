find_path(CATCH2_HEADERS catch.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
  PATH_SUFFIXES catch2 NO_CMAKE_FIND_ROOT_PATH REQUIRED)

# Independent implementations that the tests and the benchmark both measure the core against.
add_library(reference OBJECT core/support/transcription.cpp)
target_link_libraries(reference PUBLIC axial3)
target_include_directories(reference PUBLIC core)
target_compile_options(reference PUBLIC -ffp-contract=off)

file(GLOB_RECURSE tests CONFIGURE_DEPENDS core/*_test.cpp)
add_executable(core_tests core/main.cpp ${tests})
target_link_libraries(core_tests PRIVATE reference)
# Catch2's own folder alone: all of /usr/include would hide Emscripten's C library.
target_include_directories(core_tests SYSTEM PRIVATE ${CATCH2_HEADERS})
target_compile_definitions(core_tests PRIVATE CATCH_CONFIG_FAST_COMPILE
  CATCH_CONFIG_NO_POSIX_SIGNALS TRACES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/core/")
# What is under test is the library; optimising the test code only slows the build.
target_compile_options(core_tests PRIVATE -O0)
if(EMSCRIPTEN)
  target_link_options(core_tests PRIVATE -O1 -sSINGLE_FILE -sNODERAWFS -sEXIT_RUNTIME)
  # Emscripten writes CommonJS, while the enclosing package is made of ES modules.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{}")
endif()
add_test(NAME core COMMAND core_tests)

if(EMSCRIPTEN)
  add_executable(peers bench/peers.cpp)
  target_link_libraries(peers PRIVATE reference)
  target_link_options(peers PRIVATE --no-entry -sMODULARIZE -sSINGLE_FILE -sENVIRONMENT=node)
else()
  add_executable(native_bench bench/native.cpp)
  target_link_libraries(native_bench PRIVATE axial3)
endif()
