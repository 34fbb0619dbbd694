# add_plugin makes one .vst3 bundle.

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

function(add_plugin id title code)
  set(name "Ambulo ${title}")
  set(bundle "${BUNDLE_FOLDER}/${name}.vst3")
  set(contents "${bundle}/Contents")
  string(HEX "${code}" code_hex)
  add_library(${id} MODULE src/entry.cpp ${wrapper_sources})
  target_compile_definitions(${id} PRIVATE AMBULO_PROCESSOR="${id}"
    JUCE_MODULE_AVAILABLE_juce_audio_plugin_client=1 JucePlugin_Build_VST3=1 JucePlugin_Name="${name}"
    JucePlugin_Manufacturer="Ambulo" JucePlugin_ManufacturerWebsite="" JucePlugin_ManufacturerEmail=""
    JucePlugin_ManufacturerCode=0x416d626c JucePlugin_PluginCode=0x${code_hex} JucePlugin_Vst3Category="Fx|Spatial"
    JucePlugin_VersionString="${AMBULO_VERSION}" JucePlugin_Version=${AMBULO_VERSION} JucePlugin_VersionCode=0x100
    JucePlugin_IsSynth=0 JucePlugin_WantsMidiInput=0 JucePlugin_ProducesMidiOutput=0 JucePlugin_IsMidiEffect=0
    JucePlugin_EditorRequiresKeyboardFocus=0 JucePlugin_VSTUniqueID=0x${code_hex})
  set_source_files_properties(src/entry.cpp PROPERTIES COMPILE_OPTIONS "${strict}")
  target_include_directories(${id} BEFORE PRIVATE "${CMAKE_BINARY_DIR}/mended")
  target_link_libraries(${id} PRIVATE shell)
  if(APPLE)
    target_link_options(${id} PRIVATE -Wl,-dead_strip)
  elseif(NOT MSVC)
    target_link_options(${id} PRIVATE -Wl,--no-undefined -Wl,--gc-sections -s)
  endif()
  set_target_properties(${id} PROPERTIES OUTPUT_NAME "${name}" PREFIX "" SUFFIX "${binary_suffix}"
    LIBRARY_OUTPUT_DIRECTORY "$<1:${contents}/${binaries}>")

  # Room holds the runtime for all. In a folder outside any bundle, a host's scan would try its libraries as plug-ins.
  set(resources "${contents}/Resources")
  set(copy_runtime)
  if(id STREQUAL "room")
    set(copy_runtime
      COMMAND ${CMAKE_COMMAND} -E copy_directory "${runtime}" "${resources}/runtime"
      COMMAND ${CMAKE_COMMAND} -E copy "${java_options}" "${resources}")
  endif()
  add_custom_command(OUTPUT "${resources}/ambulo-bridge.jar"
    COMMAND ${CMAKE_COMMAND} -E rm -rf "${resources}"
    COMMAND ${CMAKE_COMMAND} -E make_directory "${resources}"
    ${copy_runtime}
    COMMAND ${CMAKE_COMMAND} -E copy "${CMAKE_BINARY_DIR}/${id}.json" "${resources}/declarations.json"
    COMMAND ${CMAKE_COMMAND} -E copy "${BRIDGE_JAR}" "${resources}/ambulo-bridge.jar"
    DEPENDS java_files "${classes}" VERBATIM)
  add_custom_target(${id}_resources ALL DEPENDS "${resources}/ambulo-bridge.jar")

  if(APPLE)
    configure_file(Info.plist.in "${contents}/Info.plist")
    file(WRITE "${contents}/PkgInfo" "BNDL????")
    # The signature seals every file of the bundle, so it comes last. The runtime keeps the JDK's own signatures.
    add_custom_target(${id}_signed ALL COMMAND codesign --force --sign - "${bundle}" VERBATIM)
    add_dependencies(${id}_signed ${id} ${id}_resources)
  endif()
  # An earlier release's runtime must not stay behind in the bundle.
  install(CODE "file(REMOVE_RECURSE \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${name}.vst3/Contents/Resources/runtime\")")
  install(DIRECTORY "${bundle}" DESTINATION . USE_SOURCE_PERMISSIONS)
endfunction()
