# Read before project(), which fixes these two for good.

# The first version for Apple silicon, and the oldest that Java 17 runs on there.
set(CMAKE_OSX_DEPLOYMENT_TARGET 11.0 CACHE STRING "The oldest macOS that loads the plug-ins")

# A plug-in loads the JVM into its own process, so it has the JDK's architecture, whichever one CMake runs as.
file(STRINGS "${JDK_FOLDER}/release" jdk_architecture REGEX "^OS_ARCH=")
if(jdk_architecture MATCHES "aarch64|arm64")
  set(CMAKE_OSX_ARCHITECTURES arm64 CACHE STRING "The JDK's" FORCE)
elseif(jdk_architecture MATCHES "x86_64|amd64")
  set(CMAKE_OSX_ARCHITECTURES x86_64 CACHE STRING "The JDK's" FORCE)
else()
  message(FATAL_ERROR "${JDK_FOLDER}/release names neither Apple silicon nor x86-64; point JAVA_HOME at a JDK for macOS.")
endif()
