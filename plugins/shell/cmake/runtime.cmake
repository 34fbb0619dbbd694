# Cuts the plug-ins' Java from the JDK. The target java_files makes the folder runtime, the file java_options, and each
# plug-in's declarations. Also gives jni_folders.

file(GLOB jni_platform "${JDK_FOLDER}/include/*/jni_md.h")
if(NOT jni_platform)
  message(FATAL_ERROR "${JDK_FOLDER} has no JNI headers; point JAVA_HOME at a whole JDK.")
endif()
get_filename_component(jni_platform "${jni_platform}" DIRECTORY)
set(jni_folders "${JDK_FOLDER}/include" "${jni_platform}")

set(runtime "${CMAKE_BINARY_DIR}/runtime")
set(jdk_java ${CMAKE_CROSSCOMPILING_EMULATOR} "${JDK_FOLDER}/bin/java${CMAKE_EXECUTABLE_SUFFIX}")
set(jlink ${CMAKE_CROSSCOMPILING_EMULATOR} "${JDK_FOLDER}/bin/jlink${CMAKE_EXECUTABLE_SUFFIX}")
set(runtime_java ${CMAKE_CROSSCOMPILING_EMULATOR} "${runtime}/bin/java${CMAKE_EXECUTABLE_SUFFIX}")

# Not every JDK has Shenandoah.
set(probe_log "${CMAKE_BINARY_DIR}/collector.log")
execute_process(COMMAND ${jdk_java} -XX:+UseShenandoahGC -version
  RESULT_VARIABLE refused OUTPUT_FILE "${probe_log}" ERROR_FILE "${probe_log}")
if(refused)
  set(collector ZGC)
else()
  set(collector ShenandoahGC)
endif()
set(java_options "${CMAKE_BINARY_DIR}/java-options.txt")
configure_file(java-options.txt.in "${java_options}" @ONLY)

add_custom_command(OUTPUT "${runtime}/release"
  COMMAND ${CMAKE_COMMAND} -E rm -rf "${runtime}"
  COMMAND ${jlink} --output "${runtime}" --strip-debug --no-header-files --no-man-pages
          --add-modules java.logging,java.xml,jdk.incubator.vector,jdk.management,jdk.unsupported
  DEPENDS "${JDK_FOLDER}/release" VERBATIM)

# Writes each plug-in's declarations, and then the runtime's shared archive of the JDK's classes that this has used. The
# archive holds only under the same options. It has no class path, which would tie it to one folder.
set(classes "${CMAKE_BINARY_DIR}/classes.txt")
add_custom_command(OUTPUT "${classes}"
  COMMAND ${runtime_java} "@${java_options}" -Xshare:off "-XX:DumpLoadedClassList=${classes}.new" -cp "${BRIDGE_JAR}"
          org.ambulo.internal.bridge.BundleFiles "${CMAKE_BINARY_DIR}"
  COMMAND ${runtime_java} "@${java_options}" -Xshare:dump "-XX:SharedClassListFile=${classes}.new" -Xlog:disable
  COMMAND ${CMAKE_COMMAND} -E rename "${classes}.new" "${classes}"
  DEPENDS "${runtime}/release" "${java_options}" "${BRIDGE_JAR}" VERBATIM)
add_custom_target(java_files DEPENDS "${classes}")
