find_package(benchmark REQUIRED)

file(GLOB bench_sources CONFIGURE_DEPENDS *.cpp baselines/*.cpp)
add_executable(sugar_bench ${bench_sources})
target_include_directories(sugar_bench PRIVATE .)
target_link_libraries(sugar_bench PRIVATE sugar benchmark::benchmark PkgConfig::OpenBLAS PkgConfig::LAPACKE)

# The rivals get every advantage of being built for this one processor.
file(GLOB baseline_sources baselines/*.cpp)
set_source_files_properties(${baseline_sources} PROPERTIES COMPILE_OPTIONS "-O3;-march=native;-ffp-contract=fast")

# A rival for symbolic/compare.py.
if(SUGAR_SYMBOLIC)
  add_executable(ginac_solver symbolic/ginac_solver.cpp)
  target_link_libraries(ginac_solver PRIVATE PkgConfig::GiNaC)
endif()
