# The netrel program.
file(GLOB program_sources CONFIGURE_DEPENDS bench/*.c)
add_executable(netrel ${program_sources})
target_compile_options(netrel PRIVATE ${NETREL_STRICT_WARNINGS})
target_link_libraries(netrel PRIVATE netrel_core)
