# The WebAssembly modules: `derivo` has every call, and `opening` the few that the site's first answer needs.
# They are built for the web alone and are handed their bytes, so one loader serves pages, workers and Node.
option(DERIVO_QUICK_LINK "Skip the slow whole-module optimiser, and the opening module" OFF)

# Only the hot loops are worth their size in speed. Once it has seen -Os, Emscripten 3.1 inlines nothing unasked.
set(hot_options -O3 -finline-functions)
file(GLOB hot_sources CONFIGURE_DEPENDS
  core/parse/split.cpp core/parse/cyk/cyk_table.cpp core/parse/cyk/cyk_cells.cpp core/parse/earley/chart.cpp
  core/parse/forest/*.cpp core/language/words/word_*.cpp)
add_library(hot OBJECT ${hot_sources})
target_include_directories(hot PRIVATE core)
target_compile_options(hot PRIVATE ${hot_options})
get_target_property(other_sources core SOURCES)
list(REMOVE_ITEM other_sources ${hot_sources})
set_target_properties(hot PROPERTIES UNITY_BUILD_MODE GROUP)
set_target_properties(core PROPERTIES SOURCES "${other_sources};$<TARGET_OBJECTS:hot>")

# Every request and answer passes through these.
set_source_files_properties(wasm/answer.cpp wasm/json/tree_json.cpp core/parse/parse_tree.cpp
  core/parse/earley/textbook_chart.cpp PROPERTIES COMPILE_OPTIONS -finline-functions)

set(module_options
  -msimd128 -fwasm-exceptions
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1048576
  -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)

function(add_module name answer)
  add_executable(${name} wasm/binding.cpp)
  target_compile_definitions(${name} PRIVATE DERIVO_ANSWER=${answer})
  target_link_libraries(${name} PRIVATE requests)
  set_target_properties(${name} PROPERTIES SUFFIX .mjs)
  target_link_options(${name} PRIVATE $<IF:$<BOOL:${DERIVO_QUICK_LINK}>,-O1,-O3> --bind ${module_options})
endfunction()

add_module(derivo answer)
if(DERIVO_QUICK_LINK)
  file(REMOVE ${CMAKE_BINARY_DIR}/opening.mjs ${CMAKE_BINARY_DIR}/opening.wasm)
else()
  add_module(opening answer_at_opening)
endif()

include(tests/bench/loops.cmake OPTIONAL)
