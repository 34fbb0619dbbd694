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

// Prints, as lines of a name and a number, what the plug-ins' Java says of its heap and their overruns, and the
// process's resident megabytes and the CPU seconds of the editors and of all threads.
void printFigures();

// Prints the process's JVM libraries, threads, open files and resident megabytes.
void printResources();
