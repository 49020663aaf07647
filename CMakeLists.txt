cmake_minimum_required(VERSION 3.20)
project(lackfit LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/libraries.cmake)

# No fused multiply-add: equal rows must get equal scores, whichever code path computes them.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
  # The names of types are weight in the page that nothing reads.
  add_compile_options(-fno-rtti -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
  # Emscripten 3 takes -Os to forbid all inlining, which makes row loops several times slower.
  add_compile_options(-finline-functions)
endif()

option(LACKFIT_SANITIZE "Build under the address and undefined-behaviour sanitizers" OFF)
if(LACKFIT_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

option(LACKFIT_FUZZ "Build the libFuzzer targets, with Clang" OFF)

add_library(core STATIC)
target_include_directories(core PUBLIC core)
target_link_libraries(core PUBLIC libraries)

# Each folder is compiled as one unit, as most of a small file's time goes on its headers. Names in
# unnamed namespaces must therefore differ within a folder.
function(join_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source ${ARGN})
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${source})
    cmake_path(GET folder PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# Folders that are compiled alike. APART keeps the engine's files from being inlined into each other.
function(add_folders name)
  cmake_parse_arguments(PARSE_ARGV 1 "" "APART" "WASM" "FOLDERS")
  list(TRANSFORM _FOLDERS REPLACE ".+" "core/\\0.cpp")
  file(GLOB sources CONFIGURE_DEPENDS ${_FOLDERS})
  add_library(${name} OBJECT ${sources})
  target_include_directories(${name} PRIVATE core)
  target_link_libraries(${name} PRIVATE libraries)
  if(EMSCRIPTEN)
    target_compile_options(${name} PRIVATE ${_WASM})
  endif()
  if(NOT (EMSCRIPTEN AND _APART))
    join_by_folder(${name} ${sources})
  endif()
  target_sources(core PRIVATE $<TARGET_OBJECTS:${name}>)
endfunction()

# The page carries the engine, so what does not run once a row is compiled for size.
add_folders(mathematics APART WASM -O3 FOLDERS numeric/*)
add_folders(reading APART WASM -O2 FOLDERS table/* table/*/*)
add_folders(parsing WASM -Os FOLDERS base/* sample/* formula/*)
add_folders(variances WASM -O2 FOLDERS inference/*)
add_folders(statistics WASM -Os FOLDERS fit/* scores/* checks/*/* resample/* simulation/*)
add_folders(reporting WASM -Oz FOLDERS options/* models/* checks/* judge/* report/* session/*)

if(LACKFIT_FUZZ)
  # Only what parses users' text guides the fuzzer: tracing the numerics would slow every test.
  target_compile_options(reading PRIVATE -fsanitize=fuzzer-no-link)
  target_compile_options(parsing PRIVATE -fsanitize=fuzzer-no-link)
endif()

if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  add_subdirectory(tests)
endif()
