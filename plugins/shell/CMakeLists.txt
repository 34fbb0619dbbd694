cmake_minimum_required(VERSION 3.22)
project(AmbuloShell LANGUAGES C CXX)
if(APPLE)
  enable_language(OBJCXX)
endif()

set(JUCE_FOLDER "" CACHE PATH "A JUCE 7 source folder; the system's JUCE if empty")
set(JDK_FOLDER "" CACHE PATH "The JDK that gives jni.h and the runtime")
set(BRIDGE_JAR "" CACHE FILEPATH "The bridge with all its dependencies")
set(BUNDLE_FOLDER "${CMAKE_BINARY_DIR}/vst3" CACHE PATH "Where the bundles go")
set(AMBULO_VERSION "0.0.0" CACHE STRING "")

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(MSVC)
  set(strict /W4 /WX)
else()
  set(strict -Wall -Wextra -Werror)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG -ffunction-sections -fdata-sections")
endif()

if(JUCE_FOLDER)
  set(JUCE_MODULES_ONLY ON CACHE BOOL "" FORCE)
  add_subdirectory("${JUCE_FOLDER}" juce)
else()
  find_package(JUCE CONFIG REQUIRED)
endif()
get_target_property(modules juce::juce_core INTERFACE_JUCE_MODULE_PATH)
set(vst3_sdk "${modules}/juce_audio_processors/format_types/VST3_SDK")

# JUCE's modules are compiled once. Its own plug-in helper would compile them again for each plug-in.
add_library(juce_shared STATIC)
target_link_libraries(juce_shared PRIVATE juce::juce_audio_processors)
target_compile_definitions(juce_shared
  PUBLIC JUCE_GLOBAL_MODULE_SETTINGS_INCLUDED=1 JUCE_STANDALONE_APPLICATION=0 JUCE_USE_CURL=0 JUCE_WEB_BROWSER=0
         JUCE_VST3_CAN_REPLACE_VST2=0 JUCE_DISPLAY_SPLASH_SCREEN=0
  INTERFACE $<TARGET_PROPERTY:juce_shared,COMPILE_DEFINITIONS>)
target_include_directories(juce_shared SYSTEM
  INTERFACE $<TARGET_PROPERTY:juce_shared,INCLUDE_DIRECTORIES> "${vst3_sdk}")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT JUCE_FOLDER)
  # Debian's JUCE uses the system's copies of these.
  target_link_libraries(juce_shared PUBLIC png jpeg z)
endif()

# JUCE 7.0.5 copies a channel map, and so allocates, in every block. Its wrapper is given a header that does not.
set(common juce_audio_processors/format_types/juce_VST3Common.h)
file(READ "${modules}/${common}" text)
string(REPLACE "const auto mapping = map[" "const auto& mapping = map[" text "${text}")
file(WRITE "${CMAKE_BINARY_DIR}/common.h" "${text}")
configure_file("${CMAKE_BINARY_DIR}/common.h" "mended/${common}" COPYONLY)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER sources EXCLUDE REGEX "entry.cpp$")
file(GLOB jni_platform "${JDK_FOLDER}/include/*/jni_md.h")
get_filename_component(jni_platform "${jni_platform}" DIRECTORY)
add_library(shell STATIC ${sources})
target_include_directories(shell SYSTEM PUBLIC "${JDK_FOLDER}/include" "${jni_platform}")
target_compile_options(shell PRIVATE ${strict})
target_precompile_headers(shell PRIVATE <juce_audio_processors/juce_audio_processors.h>)
target_link_libraries(shell PUBLIC juce_shared ${CMAKE_DL_LIBS})

# Not every JDK has Shenandoah.
execute_process(COMMAND "${JDK_FOLDER}/bin/java" -XX:+UseShenandoahGC -version RESULT_VARIABLE refused OUTPUT_QUIET ERROR_QUIET)
if(refused)
  set(collector ZGC)
else()
  set(collector ShenandoahGC)
endif()
set(options "${CMAKE_BINARY_DIR}/java-options.txt")
configure_file(java-options.txt.in "${options}" @ONLY)

set(runtime "${CMAKE_BINARY_DIR}/runtime")
add_custom_command(OUTPUT "${runtime}/release"
  COMMAND ${CMAKE_COMMAND} -E rm -rf "${runtime}"
  COMMAND "${JDK_FOLDER}/bin/jlink" --output "${runtime}" --strip-debug --no-header-files --no-man-pages
          --add-modules java.logging,java.xml,jdk.incubator.vector,jdk.management,jdk.unsupported
  DEPENDS "${JDK_FOLDER}/release")

# Writes each plug-in's declarations, and then the runtime's shared archive of the JDK's classes that this has used. The
# archive holds only under the same options. It has no class path, which would tie it to one folder.
set(classes "${CMAKE_BINARY_DIR}/classes.txt")
add_custom_command(OUTPUT "${classes}"
  COMMAND "${runtime}/bin/java" "@${options}" -Xshare:off "-XX:DumpLoadedClassList=${classes}.new" -cp "${BRIDGE_JAR}"
          org.ambulo.internal.bridge.BundleFiles "${CMAKE_BINARY_DIR}"
  COMMAND "${runtime}/bin/java" "@${options}" -Xshare:dump "-XX:SharedClassListFile=${classes}.new" -Xlog:disable
  COMMAND ${CMAKE_COMMAND} -E rename "${classes}.new" "${classes}"
  DEPENDS "${runtime}/release" "${options}" "${BRIDGE_JAR}" VERBATIM)
add_custom_target(runtime DEPENDS "${classes}")

if(APPLE)
  set(binaries MacOS)
  set(binary_suffix "")
elseif(WIN32)
  set(binaries x86_64-win)
  set(binary_suffix .vst3)
else()
  set(binaries ${CMAKE_SYSTEM_PROCESSOR}-linux)
  set(binary_suffix .so)
endif()

# The four-letter codes make up the plug-ins' ids, which saved projects depend on.
function(add_plugin id title code)
  set(name "Ambulo ${title}")
  set(contents "${BUNDLE_FOLDER}/${name}.vst3/Contents")
  set(client "${modules}/juce_audio_plugin_client")
  string(HEX "${code}" code_hex)
  add_library(${id} MODULE src/entry.cpp
    "${client}/juce_audio_plugin_client_VST3.cpp" "${client}/juce_audio_plugin_client_utils.cpp")
  if(APPLE)
    target_sources(${id} PRIVATE "${client}/juce_audio_plugin_client_VST_utils.mm")
    configure_file(Info.plist.in "${contents}/Info.plist")
  endif()
  target_compile_definitions(${id} PRIVATE AMBULO_PROCESSOR="${id}"
    JUCE_MODULE_AVAILABLE_juce_audio_plugin_client=1 JucePlugin_Build_VST3=1 JucePlugin_Name="${name}"
    JucePlugin_Manufacturer="Ambulo" JucePlugin_ManufacturerWebsite="" JucePlugin_ManufacturerEmail=""
    JucePlugin_ManufacturerCode=0x416d626c JucePlugin_PluginCode=0x${code_hex} JucePlugin_Vst3Category="Fx|Spatial"
    JucePlugin_VersionString="${AMBULO_VERSION}" JucePlugin_Version=${AMBULO_VERSION} JucePlugin_VersionCode=0x100
    JucePlugin_IsSynth=0 JucePlugin_WantsMidiInput=0 JucePlugin_ProducesMidiOutput=0 JucePlugin_IsMidiEffect=0
    JucePlugin_EditorRequiresKeyboardFocus=0)
  set_source_files_properties(src/entry.cpp PROPERTIES COMPILE_OPTIONS "${strict}")
  target_include_directories(${id} BEFORE PRIVATE "${CMAKE_BINARY_DIR}/mended")
  target_link_libraries(${id} PRIVATE shell)
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(${id} PRIVATE -Wl,--no-undefined -Wl,--gc-sections -s)
  endif()
  set_target_properties(${id} PROPERTIES OUTPUT_NAME "${name}" PREFIX "" SUFFIX "${binary_suffix}"
    LIBRARY_OUTPUT_DIRECTORY "$<1:${contents}/${binaries}>")

  # Each bundle is whole, so that it can be moved or removed alone.
  add_custom_command(OUTPUT "${contents}/Resources/ambulo-bridge.jar"
    COMMAND ${CMAKE_COMMAND} -E rm -rf "${contents}/Resources"
    COMMAND ${CMAKE_COMMAND} -E copy_directory "${runtime}" "${contents}/Resources/runtime"
    COMMAND ${CMAKE_COMMAND} -E copy "${options}" "${contents}/Resources"
    COMMAND ${CMAKE_COMMAND} -E copy "${CMAKE_BINARY_DIR}/${id}.json" "${contents}/Resources/declarations.json"
    COMMAND ${CMAKE_COMMAND} -E copy "${BRIDGE_JAR}" "${contents}/Resources/ambulo-bridge.jar"
    DEPENDS runtime "${classes}" VERBATIM)
  add_custom_target(${id}_resources ALL DEPENDS "${contents}/Resources/ambulo-bridge.jar")
  install(DIRECTORY "${BUNDLE_FOLDER}/${name}.vst3" DESTINATION . USE_SOURCE_PERMISSIONS)
endfunction()

add_plugin(room Room Room)
add_plugin(rotate Rotate Rota)
add_plugin(binaural Binaural Bina)
add_plugin(foveate Foveate Fove)

# A bare host for the tests, which shares no code with JUCE.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
  add_executable(vst3_host ${host_sources})
  target_include_directories(vst3_host SYSTEM PRIVATE "${vst3_sdk}" "${JDK_FOLDER}/include" "${jni_platform}")
  target_compile_options(vst3_host PRIVATE ${strict})
  target_link_libraries(vst3_host PRIVATE X11 pthread ${CMAKE_DL_LIBS})
  set_target_properties(vst3_host PROPERTIES ENABLE_EXPORTS ON CXX_VISIBILITY_PRESET default)
endif()
