# Finds JUCE, and gives the library juce_shared, the folder vst3_sdk, and the wrapper_sources of a plug-in.

# Debian's JUCE has no libpng or libjpeg of its own, so for Windows a copy of it does without those two loaders.
function(add_debian_juce_for_windows)
  set(installed /usr/share/juce/modules)
  file(GLOB support /usr/lib/*/cmake/JUCE-*/JUCEModuleSupport.cmake)
  if(NOT support OR NOT EXISTS ${installed})
    message(FATAL_ERROR "JUCE was not found; install juce-modules-source and juce-tools, or name a folder with -Djuce=FOLDER.")
  endif()
  include(${support})
  set(copy "${CMAKE_BINARY_DIR}/juce-modules")
  file(COPY ${installed}/ DESTINATION "${copy}" REGEX "juce_(PNG|JPEG)Loader" EXCLUDE)
  foreach(format PNG JPEG)
    configure_file(cmake/no_pictures.cpp.in "${copy}/juce_graphics/image_formats/juce_${format}Loader.cpp" @ONLY)
  endforeach()
  foreach(module core events data_structures graphics gui_basics gui_extra audio_basics audio_processors)
    juce_add_module("${copy}/juce_${module}" ALIAS_NAMESPACE juce)
  endforeach()
endfunction()

if(JUCE_FOLDER)
  if(NOT EXISTS "${JUCE_FOLDER}/modules/juce_core")
    message(FATAL_ERROR "${JUCE_FOLDER} has no modules/juce_core; give -Djuce the whole path of JUCE's top folder.")
  endif()
  set(JUCE_MODULES_ONLY ON CACHE BOOL "" FORCE)
  add_subdirectory("${JUCE_FOLDER}" juce)
elseif(CMAKE_CROSSCOMPILING)
  add_debian_juce_for_windows()
else()
  find_package(JUCE CONFIG REQUIRED)
endif()
get_target_property(modules juce::juce_core INTERFACE_JUCE_MODULE_PATH)

# JUCE 8.0.11 moved its VST3 code to a module of its own.
set(vst3_module juce_audio_processors)
if(EXISTS "${modules}/juce_audio_processors_headless")
  set(vst3_module juce_audio_processors_headless)
endif()
set(vst3_sdk "${modules}/${vst3_module}/format_types/VST3_SDK")

# JUCE 7.0.6 folded the wrapper's helper files into it, and made it Objective-C++ on macOS.
set(client "${modules}/juce_audio_plugin_client/juce_audio_plugin_client")
if(EXISTS "${client}_utils.cpp")
  set(wrapper_sources "${client}_VST3.cpp" "${client}_utils.cpp")
  if(APPLE)
    list(APPEND wrapper_sources "${client}_VST_utils.mm")
  endif()
elseif(APPLE)
  set(wrapper_sources "${client}_VST3.mm")
else()
  set(wrapper_sources "${client}_VST3.cpp")
endif()

# Later versions refuse a bus with a speaker that they have no name for. Only 64 channels still pass, as seventh order.
set(most_plain_channels 59)
if(EXISTS "${client}_utils.cpp")
  set(most_plain_channels 64)
endif()

# JUCE's modules are compiled once. Its own plug-in helper would compile them again for each plug-in.
add_library(juce_shared STATIC)
target_link_libraries(juce_shared PRIVATE juce::juce_audio_processors)
target_compile_definitions(juce_shared
  PUBLIC JUCE_GLOBAL_MODULE_SETTINGS_INCLUDED=1 JUCE_STANDALONE_APPLICATION=0 JUCE_USE_CURL=0 JUCE_WEB_BROWSER=0
         JUCE_VST3_CAN_REPLACE_VST2=0
  INTERFACE $<TARGET_PROPERTY:juce_shared,COMPILE_DEFINITIONS>)
target_include_directories(juce_shared SYSTEM
  INTERFACE $<TARGET_PROPERTY:juce_shared,INCLUDE_DIRECTORIES> "${vst3_sdk}")
if(EXISTS "${modules}/juce_gui_basics/misc/juce_JUCESplashScreen.h")
  target_compile_definitions(juce_shared PUBLIC JUCE_DISPLAY_SPLASH_SCREEN=0)
endif()
if(NOT JUCE_FOLDER)
  # Debian's JUCE uses the system's copies of these.
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_libraries(juce_shared PUBLIC png jpeg z)
  elseif(CMAKE_CROSSCOMPILING)
    target_link_libraries(juce_shared PUBLIC z)
  endif()
endif()

# The wrapper is given a changed header. JUCE 7.0.5 copies a channel map, and so allocates, in every block. And it is silent
# in Ardour, which arranges only a track's channels but passes buffers for the whole usual bus.
set(common ${vst3_module}/format_types/juce_VST3Common.h)
file(READ "${modules}/${common}" text)
string(REPLACE "const auto mapping = map[" "const auto& mapping = map[" text "${text}")
string(REPLACE "(int) mapIterator->size() != it->numChannels" "(int) mapIterator->size() > it->numChannels" text "${text}")
# Later versions refuse only the surplus outputs, and would copy to them.
string(REPLACE ": actualVstChannels <= expectedJuceChannels" ": true" text "${text}")
string(REPLACE "j < static_cast<size_t> (bus.numChannels);" "j < std::min (static_cast<size_t> (bus.numChannels), mapping.size());" text "${text}")
string(PREPEND text "#pragma once\n")
file(WRITE "${CMAKE_BINARY_DIR}/common.h" "${text}")
configure_file("${CMAKE_BINARY_DIR}/common.h" "mended/${common}" COPYONLY)
