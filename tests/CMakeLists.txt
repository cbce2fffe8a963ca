include(catch2.cmake)

# Independent implementations that the tests and the benchmark both measure the core against.
add_library(reference OBJECT core/support/transcription.cpp)
target_link_libraries(reference PUBLIC axial3)
target_include_directories(reference PUBLIC core)
target_compile_options(reference PUBLIC -ffp-contract=off)

file(GLOB_RECURSE tests CONFIGURE_DEPENDS core/*_test.cpp)
add_executable(core_tests ${tests})
target_link_libraries(core_tests PRIVATE reference catch2)
target_compile_definitions(core_tests PRIVATE TRACES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/core/")
# Each file alone would spend most of its time on Catch2's headers.
set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10)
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
