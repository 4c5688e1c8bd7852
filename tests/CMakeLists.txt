find_package(Catch2 REQUIRED)

add_executable(tests)
add_source_folder(tests support ${CMAKE_CURRENT_SOURCE_DIR}/support/catch.hpp)
add_source_folder(tests core)
add_source_folder(tests wasm)
target_include_directories(tests PRIVATE .)
target_link_libraries(tests PRIVATE requests Catch2::Catch2WithMain)

include(Catch)
catch_discover_tests(tests)

# scripts/fuzz builds and runs these. They are listed here only so that the linter sees them.
file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/*.cpp)
add_library(fuzz_targets OBJECT EXCLUDE_FROM_ALL ${fuzz_targets})
set_target_properties(fuzz_targets PROPERTIES UNITY_BUILD OFF)
target_link_libraries(fuzz_targets PRIVATE requests)
