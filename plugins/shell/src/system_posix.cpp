#include "system.h"

#if !JUCE_WINDOWS

#include <clocale>
#include <dlfcn.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#if JUCE_MAC
#include <mach-o/dyld.h>
#endif

namespace ambulo::system {

struct HostSettings::Saved {
    std::string locale = std::setlocale(LC_ALL, nullptr);
    struct sigaction userSignal {};
};

#if JUCE_MAC
const char* const remedyForUnloadable = "install the plug-ins again, and lift their quarantine as the manual says.";
// A hardened host without the entitlement com.apple.security.cs.allow-jit is refused this.
constexpr int forGeneratedCode = MAP_JIT;
#else
const char* const remedyForUnloadable = "install the plug-ins again.";
constexpr int forGeneratedCode = 0;
#endif

// Asks for memory as the JVM does for its code cache: first the addresses, then the right to write and run there.
bool allowsGeneratedCode() {
    const auto bytes = static_cast<size_t>(getpagesize());
    void* page = mmap(nullptr, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANON | forGeneratedCode, -1, 0);
    if (page == MAP_FAILED) return false;
    const bool allowed = mprotect(page, bytes, PROT_READ | PROT_WRITE | PROT_EXEC) == 0;
    munmap(page, bytes);
    return allowed;
}

juce::File startable(const juce::File& runtime) { return runtime; }

std::string inJavasEncoding(const juce::String& option) { return option.toStdString(); }

// On Linux Java would take the encoding of file names from the host's locale, which is often plain C.
juce::StringArray jvmOptions() {
#if JUCE_MAC
    return {};
#else
    return juce::StringArray("-Dsun.jnu.encoding=UTF-8");
#endif
}

bool addressSpaceIsLimited() {
    rlimit limit{};
    return getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

void* loadedJvmLibrary() {
#if JUCE_MAC
    for (uint32_t image = 0; image < _dyld_image_count(); image++) {
        if (juce::String(_dyld_get_image_name(image)).endsWith("/libjvm.dylib"))
            return dlopen(_dyld_get_image_name(image), RTLD_NOW | RTLD_NOLOAD);
    }
    return nullptr;
#else
    return dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
#endif
}

void* loadJvmLibrary(const juce::File& runtime) {
#if JUCE_MAC
    const juce::File library = runtime.getChildFile("lib/server/libjvm.dylib");
#else
    const juce::File library = runtime.getChildFile("lib/server/libjvm.so");
#endif
    return dlopen(library.getFullPathName().toRawUTF8(), RTLD_NOW | RTLD_GLOBAL | RTLD_NODELETE);
}

void* symbol(void* library, const char* name) { return dlsym(library, name); }

// Locks on two openings of one file exclude each other, within a process too. The host's program is a file that all
// modules can name and that needs no cleaning up.
ProcessLock::ProcessLock() {
    const juce::File program = juce::File::getSpecialLocation(juce::File::hostApplicationPath);
    handle = open(program.getFullPathName().toRawUTF8(), O_RDONLY | O_CLOEXEC);
    while (handle >= 0 && flock(static_cast<int>(handle), LOCK_EX) != 0 && errno == EINTR) {
    }
}

ProcessLock::~ProcessLock() {
    if (handle < 0) return;
    flock(static_cast<int>(handle), LOCK_UN);
    close(static_cast<int>(handle));
}

HostSettings::HostSettings() : saved(std::make_unique<Saved>()) { sigaction(SIGUSR2, nullptr, &saved->userSignal); }

HostSettings::~HostSettings() {
    std::setlocale(LC_ALL, saved->locale.c_str());
    sigaction(SIGUSR2, &saved->userSignal, nullptr);
}

} // namespace ambulo::system

#endif
