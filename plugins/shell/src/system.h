// What starting a JVM needs from each operating system.
#pragma once

#include <juce_core/juce_core.h>

namespace ambulo::system {

// The folder of this plug-in's bundle that holds Java and the declarations.
inline juce::File resourceFolder() {
    return juce::File::getSpecialLocation(juce::File::currentExecutableFile)
        .getParentDirectory()
        .getSiblingFile("Resources");
}

// Whether the user has limited the process's address space, in which a JVM may then find no room.
bool addressSpaceIsLimited();

// Whether the process may run code that it makes. A JVM that finds out for itself ends the process.
bool allowsGeneratedCode();

// The runtime in a place where it can start, or no file if there is none. On Windows, Java finds its libraries only by
// names that the system's code page can spell, short ones being expanded first; so it may have to be copied.
juce::File startable(const juce::File& runtime);

std::string inJavasEncoding(const juce::String& option);

// What the JVM needs on this system, besides the bundle's options.
juce::StringArray jvmOptions();

// The JVM library that the process has loaded, from anywhere, or null.
void* loadedJvmLibrary();

// Loads a runtime's JVM library for good: a JVM cannot be unloaded. Null on failure.
void* loadJvmLibrary(const juce::File& runtime);

extern const char* const remedyForUnloadable;

void* symbol(void* library, const char* name);

// Keeps out the other plug-ins, which are separate modules and share no variable with this one.
class ProcessLock {
public:
    ProcessLock();
    ~ProcessLock();

private:
    intptr_t handle;
    JUCE_DECLARE_NON_COPYABLE(ProcessLock)
};

// Puts back what a starting JVM changes for the whole process and does not need: the C locale and SIGUSR2.
class HostSettings {
public:
    HostSettings();
    ~HostSettings();

private:
    struct Saved;
    std::unique_ptr<Saved> saved;
};

} // namespace ambulo::system
