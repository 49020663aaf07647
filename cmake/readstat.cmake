# ReadStat's readers. The script fetches their source once, and checks it.
set(readstat_source ${PROJECT_SOURCE_DIR}/build/readstat/src)
find_program(NODE NAMES node nodejs NO_CMAKE_FIND_ROOT_PATH REQUIRED)
execute_process(COMMAND ${NODE} ${PROJECT_SOURCE_DIR}/scripts/fetch_readstat.js COMMAND_ERROR_IS_FATAL ANY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/scripts/readstat.js
  ${PROJECT_SOURCE_DIR}/scripts/readstat_mends.js)

enable_language(C)
file(GLOB readstat_files ${readstat_source}/*.c
  ${readstat_source}/sas/*.c ${readstat_source}/spss/*.c ${readstat_source}/stata/*.c)
list(FILTER readstat_files EXCLUDE REGEX "(_write|_writer|_unistd|zsav_compress|bcat_read|por_parse)\\.c$")
add_library(readstat STATIC ${readstat_files})
target_include_directories(readstat SYSTEM PUBLIC ${readstat_source})
target_include_directories(readstat PRIVATE ${PROJECT_SOURCE_DIR}/wasm/readstat/include)
target_compile_definitions(readstat PRIVATE HAVE_ZLIB=1)
# Its copies are of a few bytes, for which a bulk instruction is slow.
target_compile_options(readstat PRIVATE -Os -w -mno-bulk-memory)
