// Checks that need to be inside the host's process. Each ends the program if it fails.
#pragma once

#include "instance.h"

// What pluginval does at its highest strictness, and the blocks of no length that it leaves out. Needs a display.
void validate(Instance& instance);

// Installs the signal handlers, locale and floating-point mode of a typical host, and later finds them working.
void installHostSettings();
void checkHostSettings();

// Starts a JVM with Max's stock options, before any plug-in.
void startForeignJvm(const std::string& library);

// Prints the process's JVM libraries, threads, open files and resident megabytes.
void printResources();
