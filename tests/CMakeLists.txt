find_package(Catch2 REQUIRED)

add_executable(tests)
add_source_folder(tests support ${CMAKE_CURRENT_SOURCE_DIR}/support/catch.hpp)
add_source_folder(tests core)
add_source_folder(tests wasm)
target_include_directories(tests PRIVATE .)
target_link_libraries(tests PRIVATE requests Catch2::Catch2WithMain)

include(Catch)
catch_discover_tests(tests)
