cmake_minimum_required(VERSION 3.25)
project(derivo LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)

# Header-only libraries are linked into one folder: given the system's whole include folder,
# em++ would pick up the host's C library.
function(use_header_library header)
  string(MAKE_C_IDENTIFIER "${header}" id)
  find_path(folder_of_${id} ${header} REQUIRED NO_CMAKE_FIND_ROOT_PATH
    PATHS /usr/include /usr/local/include /opt/homebrew/include PATH_SUFFIXES utf8cpp)
  file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
  foreach(entry IN LISTS ARGN)
    file(CREATE_LINK ${folder_of_${id}}/${entry} ${CMAKE_BINARY_DIR}/include/${entry} SYMBOLIC)
  endforeach()
endfunction()

use_header_library(boost/unordered/unordered_flat_set.hpp boost)
use_header_library(nlohmann/json.hpp nlohmann)
use_header_library(rapidxml/rapidxml.hpp rapidxml)
use_header_library(utf8.h utf8.h utf8)
include_directories(SYSTEM ${CMAKE_BINARY_DIR}/include)

# Adds every .cpp under a folder. A unity build compiles each subfolder as one translation unit;
# any other build precompiles the headers named after the folder.
function(add_source_folder target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/binding\\.cpp$")
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH parent)
    cmake_path(RELATIVE_PATH parent BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${parent} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  if(ARGN AND NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(${target} PRIVATE ${ARGN})
  endif()
endfunction()

if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
endif()

add_library(core STATIC)
add_source_folder(core core)
target_include_directories(core PUBLIC core)

add_library(requests STATIC)
add_source_folder(requests wasm <nlohmann/json.hpp>)
target_include_directories(requests PUBLIC wasm)
target_link_libraries(requests PUBLIC core)

if(EMSCRIPTEN)
  include(wasm/module.cmake)
else()
  enable_testing()
  add_subdirectory(tests)
endif()
