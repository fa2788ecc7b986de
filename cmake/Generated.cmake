# Sources written by the build: the bundled files, and what this build is.
set(generated ${PROJECT_BINARY_DIR}/generated)

file(GLOB NETREL_BUNDLED_FILES CONFIGURE_DEPENDS topologies/*.topo bench/suites/*.ini
     bench/suites/*.csv)
add_custom_command(
  OUTPUT ${generated}/bundled.c
  COMMAND ${CMAKE_COMMAND} "-DFILES=${NETREL_BUNDLED_FILES}" -DOUTPUT=${generated}/bundled.c
          -P ${CMAKE_CURRENT_LIST_DIR}/WriteBundled.cmake
  DEPENDS ${NETREL_BUNDLED_FILES} ${CMAKE_CURRENT_LIST_DIR}/WriteBundled.cmake
  VERBATIM)

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(JOIN " " all_flags ${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${build_type}} ${NETREL_CODE_FLAGS})
# Runs at every build, and touches its output only when the commit has changed.
add_custom_target(netrel_build_info
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION}
          "-DCOMPILER=${CMAKE_C_COMPILER_ID} ${CMAKE_C_COMPILER_VERSION}" "-DFLAGS=${all_flags}"
          -DOUTPUT=${generated}/build_info.c -P ${CMAKE_CURRENT_LIST_DIR}/WriteBuildInfo.cmake
  BYPRODUCTS ${generated}/build_info.c
  VERBATIM)

set(NETREL_GENERATED_SOURCES ${generated}/bundled.c ${generated}/build_info.c)
