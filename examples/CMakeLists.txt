cmake_minimum_required(VERSION 3.20)
project(netrel_examples C)
find_package(netrel REQUIRED)

foreach(example estimate new_method)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE netrel::netrel)
endforeach()
