# A user's project. It takes libsugar from the git URL in SUGAR_URL, or else from where it is installed.
cmake_minimum_required(VERSION 3.22)
project(demo C CXX)

if(SUGAR_URL)
  include(FetchContent)
  FetchContent_Declare(sugar GIT_REPOSITORY ${SUGAR_URL} GIT_TAG ${SUGAR_COMMIT})
  FetchContent_MakeAvailable(sugar)
else()
  find_package(sugar 0.1 REQUIRED)
endif()

add_executable(demo_c demo.c)
add_executable(demo_cpp demo.cpp)
target_link_libraries(demo_c PRIVATE sugar::sugar)
target_link_libraries(demo_cpp PRIVATE sugar::sugar)
