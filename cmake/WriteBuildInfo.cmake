# Writes OUTPUT with the strings that src/base/build.h declares.
set(COMMIT "")
if(EXISTS "${SOURCE}/.git")
  execute_process(COMMAND git describe --always --dirty --abbrev=12 --exclude=*
                  WORKING_DIRECTORY "${SOURCE}" OUTPUT_VARIABLE COMMIT
                  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
if(COMMIT STREQUAL "")
  set(COMMIT unknown)
endif()
file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY ESCAPE_QUOTES CONTENT [[
#include "base/build.h"
const char build_version[] = "@VERSION@";
const char build_commit[] = "@COMMIT@";
const char build_compiler[] = "@COMPILER@";
const char build_flags[] = "@FLAGS@";
]])
