cmake_minimum_required(VERSION 3.20)
project(netrel VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Failure probabilities of highly reliable networks")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA QUIET cmocka)
option(NETREL_TESTS "Build the tests, which need cmocka" ${CMOCKA_FOUND})
option(NETREL_WERROR "Treat warnings as errors" OFF)
option(NETREL_SANITIZE "Build with ASan and UBSan" OFF)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(CMAKE_C_FLAGS MATCHES "-ffast-math|-Ofast|-funsafe-math|-ffinite-math")
  message(FATAL_ERROR "netrel's error bounds need IEEE arithmetic: build without fast math")
endif()

# No contraction into fused multiply-adds: the error bounds count each rounding.
set(NETREL_CODE_FLAGS -ffp-contract=off -fno-math-errno -fno-semantic-interposition)
if(NETREL_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  list(APPEND NETREL_CODE_FLAGS ${sanitizers} -fno-omit-frame-pointer)
  add_link_options(${sanitizers})
endif()
add_compile_options(${NETREL_CODE_FLAGS} -Wall -Wextra $<$<BOOL:${NETREL_WERROR}>:-Werror>)
add_compile_definitions(_GNU_SOURCE)
set(NETREL_STRICT_WARNINGS -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wstrict-prototypes -Wmissing-prototypes -Wold-style-definition -Wwrite-strings -Wcast-qual
    -Wformat=2 -Wundef -Wvla -Wdouble-promotion)

find_package(OpenMP REQUIRED COMPONENTS C)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET mpfr gmp inih jansson expat)
find_library(CSV_LIBRARY csv REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)
set(NETREL_DEPENDENCIES OpenMP::OpenMP_C PkgConfig::LIBRARIES ${CSV_LIBRARY} m ${CMAKE_DL_LIBS})

include(cmake/Generated.cmake)

# The program and the tests link the static form, which keeps its inner functions in reach.
file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c)
add_library(netrel_objects OBJECT ${library_sources} ${NETREL_GENERATED_SOURCES})
target_include_directories(netrel_objects PUBLIC include src)
target_include_directories(netrel_objects SYSTEM PUBLIC ${RANDOM123_INCLUDE_DIR})
target_compile_options(netrel_objects PRIVATE ${NETREL_STRICT_WARNINGS})
target_link_libraries(netrel_objects PUBLIC ${NETREL_DEPENDENCIES})
add_library(netrel_core STATIC)
target_link_libraries(netrel_core PUBLIC netrel_objects)

include(cmake/Program.cmake)
include(cmake/Mpi.cmake)
include(cmake/Install.cmake)
include(cmake/Fuzz.cmake)

if(NETREL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
