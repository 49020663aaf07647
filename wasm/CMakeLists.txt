include(${PROJECT_SOURCE_DIR}/cmake/readstat.cmake)

# Leaves engine.mjs and engine.wasm in the build folder.
file(GLOB engine_sources CONFIGURE_DEPENDS engine/*.cpp readstat/*.cpp)
add_executable(engine ${engine_sources})
target_link_libraries(engine PRIVATE core readstat)
# With bulk memory, Clang 14 keeps Embind's thread-locals, which do not link without threads.
target_compile_options(engine PRIVATE -Os -mno-bulk-memory)
set_source_files_properties(readstat/portable_number.cpp PROPERTIES COMPILE_OPTIONS -O2)
set_target_properties(engine PROPERTIES SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
target_link_options(engine PRIVATE
  --bind -fno-rtti -fwasm-exceptions -msimd128 -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB
  # Each growth sets off the garbage collector, and pages that are never touched cost nothing.
  -sMEMORY_GROWTH_GEOMETRIC_STEP=1.0
  # Eigen keeps temporaries on the stack, and an overflow would corrupt memory without a sign.
  -sTOTAL_STACK=16MB -sINITIAL_MEMORY=32MB)

if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  target_link_options(engine PRIVATE -sUSE_ES6_IMPORT_META=0)
else()
  target_link_options(engine PRIVATE -sEXPORTED_RUNTIME_METHODS=HEAPU8)
  # conda-forge pairs Emscripten 4.0.9 with a Binaryen that is too old to optimise its output.
  include(CheckLinkerFlag)
  check_linker_flag(CXX -O3 has_binaryen)
  if(NOT has_binaryen)
    message(WARNING "Binaryen does not suit this Emscripten, so the engine will be larger.")
    target_link_options(engine PRIVATE -O1)
  endif()
endif()
