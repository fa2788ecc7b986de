/* What this build is and what it runs on. */
#ifndef NETREL_BASE_BUILD_H
#define NETREL_BASE_BUILD_H

extern const char build_version[];
extern const char build_commit[];
extern const char build_compiler[];
extern const char build_flags[];

const char *machine_processor(void);

#endif
