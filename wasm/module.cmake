# The WebAssembly module. It is built for the web alone and is handed its bytes, so one loader serves
# pages, workers and Node.
option(DERIVO_QUICK_LINK "Skip the slow whole-module optimiser" OFF)

# Only the parsers and the tables of words are worth their size in speed.
file(GLOB_RECURSE hot_sources CONFIGURE_DEPENDS core/parse/*.cpp core/language/words/*.cpp)
set_source_files_properties(${hot_sources} PROPERTIES COMPILE_OPTIONS -O3)

add_executable(derivo wasm/binding.cpp)
target_link_libraries(derivo PRIVATE requests)
set_target_properties(derivo PROPERTIES SUFFIX .mjs)
target_link_options(derivo PRIVATE
  $<IF:$<BOOL:${DERIVO_QUICK_LINK}>,-O1,-O3>
  -msimd128 -fwasm-exceptions --bind
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1048576
  -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
