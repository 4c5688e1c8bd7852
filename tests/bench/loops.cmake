# CYK's loops alone, once with SIMD and once without. Only scripts/bench builds them.
foreach(name cyk_simd cyk_scalar)
  add_executable(${name} EXCLUDE_FROM_ALL tests/bench/cyk_loops.cpp core/parse/cyk/cyk_table.cpp)
  target_link_libraries(${name} PRIVATE core)
  set_target_properties(${name} PROPERTIES SUFFIX .mjs CXX_COMPILER_LAUNCHER "" UNITY_BUILD OFF)
  target_compile_options(${name} PRIVATE ${hot_options})
  target_link_options(${name} PRIVATE -O1 --no-entry ${module_options})
endforeach()
target_compile_options(cyk_scalar PRIVATE -mno-simd128)
