# The module that the program loads when a launcher starts it as one of several ranks.
option(NETREL_MPI "Build the MPI module if MPI is there" ON)

include(GNUInstallDirs)
file(RELATIVE_PATH module_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/netrel)
target_compile_definitions(netrel PRIVATE NETREL_MODULE_FOLDER="${module_folder}")

if(NETREL_MPI)
  find_package(MPI COMPONENTS C)
endif()
if(NETREL_MPI AND MPI_C_FOUND)
  add_library(netrel_mpi MODULE bench/mpi/module.c)
  target_include_directories(netrel_mpi PRIVATE include)
  target_compile_options(netrel_mpi PRIVATE ${NETREL_STRICT_WARNINGS})
  target_link_libraries(netrel_mpi PRIVATE MPI::MPI_C)
  add_dependencies(netrel netrel_mpi)
endif()
