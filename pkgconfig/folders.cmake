# With SUGAR_FOLDER_UNITS each folder is compiled as one file, and so reads the heavy headers once.
# Names in anonymous namespaces must therefore differ within a folder.

function(sugar_unit_of source result)
  cmake_path(GET source PARENT_PATH folder)
  string(REPLACE "${PROJECT_SOURCE_DIR}/" "" folder "${folder}")
  string(MAKE_C_IDENTIFIER "${folder}" unit)
  set(${result} "${unit}" PARENT_SCOPE)
endfunction()

function(sugar_group_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    sugar_unit_of(${source} unit)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${unit}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SUGAR_FOLDER_UNITS} UNITY_BUILD_MODE GROUP)
endfunction()

# For the library's files under one folder. A file with an option of its own would be left out of its unit.
function(sugar_add_folder_option folder option)
  file(GLOB_RECURSE sources ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  foreach(source IN LISTS sources)
    if(SUGAR_FOLDER_UNITS)
      sugar_unit_of(${source} unit)
      set(source ${PROJECT_BINARY_DIR}/CMakeFiles/sugar.dir/Unity/unity_${unit}_cxx.cxx)
    endif()
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS ${option})
  endforeach()
endfunction()
