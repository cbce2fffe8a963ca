cmake_minimum_required(VERSION 3.21)
project(axial3 VERSION 1.0.0 LANGUAGES CXX)

option(AXIAL3_TESTS "Build the tests and benchmarks (needs Catch2 2 or 3)" OFF)
option(AXIAL3_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  add_compile_options(-Wall -Wextra -Wshadow -Wno-sign-compare)
  if(AXIAL3_SANITIZE)
    add_compile_options(-O1 -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
    # Where vm.mmap_rnd_bits is 32, a relocated program can land on an older sanitizer's heap, and
    # then loops for ever.
    if(CMAKE_SYSTEM_NAME STREQUAL Linux)
      add_link_options(-no-pie)
    endif()
  endif()
  if(EMSCRIPTEN)
    add_compile_options(-msimd128 -fwasm-exceptions)
    add_link_options(-msimd128 -fwasm-exceptions -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1MB)
  endif()
endif()

add_subdirectory(src)

if(AXIAL3_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
