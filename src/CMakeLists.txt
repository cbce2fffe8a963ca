include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS
  problem/*.cpp search/*.cpp heuristics/*.cpp exact/*.cpp statistics/*.cpp)
add_library(axial3 ${sources})
add_library(axial3::axial3 ALIAS axial3)
target_compile_features(axial3 PUBLIC cxx_std_20)
target_include_directories(axial3 PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/axial3>)
# A fused multiply-add rounds differently, and one seed would give two traces.
target_compile_options(axial3 PRIVATE -ffp-contract=off)

install(TARGETS axial3 EXPORT axial3)
install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/axial3
  FILES_MATCHING PATTERN "*.hpp" PATTERN bindings EXCLUDE)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/axial3)
install(EXPORT axial3 NAMESPACE axial3:: FILE axial3Config.cmake DESTINATION ${package_dir})
write_basic_package_version_file(axial3ConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/axial3ConfigVersion.cmake DESTINATION ${package_dir})

if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cpp)
  add_executable(core ${bindings})
  target_link_libraries(core PRIVATE axial3)
  target_compile_options(core PRIVATE -Oz)
  target_link_options(core PRIVATE --bind --no-entry -sMODULARIZE
    -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sMALLOC=emmalloc -sINITIAL_MEMORY=4MB -sINCOMING_MODULE_JS_API=instantiateWasm)
  # Browsers optimise a function only between its calls. Left to itself, Binaryen would merge the hot
  # loops into callers that are entered once, and the first run would be three times as slow.
  target_link_options(core PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40)
  # The page has a size budget, and these spend next to no time in loops of their own.
  set_source_files_properties(heuristics/layer_report.cpp heuristics/timeline.cpp
    heuristics/journal.cpp statistics/estimates.cpp PROPERTIES COMPILE_OPTIONS -Oz)
  # Built for size, the rivals would take twice as long.
  set_source_files_properties(heuristics/adaptive.cpp heuristics/greedy.cpp heuristics/restarts.cpp
    heuristics/cheapest_cells.cpp heuristics/outlook.cpp heuristics/probabilities.cpp
    heuristics/common/cost_profile.cpp problem/families.cpp search/matching.cpp search/polish.cpp
    PROPERTIES COMPILE_OPTIONS "-O2;-fno-unroll-loops")
  # Nor does most of the solver, and the rest gains nothing from unrolled loops.
  file(GLOB_RECURSE solver exact/*.cpp)
  set_source_files_properties(${solver} PROPERTIES COMPILE_OPTIONS -Oz)
  list(FILTER solver EXCLUDE REGEX "/(ascent|blend|layout|reduction|ranking|search|solver)[.]cpp$")
  list(FILTER solver EXCLUDE REGEX "/(bracket|program|projections|prover|seats|tree)[.]cpp$")
  set_source_files_properties(${solver} PROPERTIES COMPILE_OPTIONS -Os)
  list(FILTER solver INCLUDE REGEX
    "/(branching|covers|cube|excess|improver|marginals|node|sieve|simplex|subgradient|twins)[.]cpp$")
  set_source_files_properties(${solver} problem/problem.cpp
    PROPERTIES COMPILE_OPTIONS "-O2;-fno-unroll-loops")
  set_target_properties(core PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
