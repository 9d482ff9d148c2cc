# What is installed, and how pkg-config, CMake and dpkg find it. Every path is relative, so the tree can be moved.
include(CMakePackageConfigHelpers)

install(TARGETS sugar EXPORT sugar INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/sugar TYPE INCLUDE)
if(SUGAR_COMMAND)
  install(TARGETS sugar_command)
  install(FILES docs/sugar.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

file(RELATIVE_PATH includes_from_library ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(pkgconfig/sugar.pc.in sugar.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/sugar.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The API only grows, so any later release serves.
write_basic_package_version_file(sugarConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT sugar NAMESPACE sugar:: FILE sugarConfig.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/sugar)
install(FILES ${PROJECT_BINARY_DIR}/sugarConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/sugar)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME libsugar)
  set(CPACK_PACKAGE_CONTACT "libsugar maintainers")
  set(CPACK_PACKAGE_DESCRIPTION "The shared library, its C and C++ headers, and the sugar command.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  include(CPack)
endif()
