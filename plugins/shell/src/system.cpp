#include "system.h"

#include <clocale>

#if JUCE_WINDOWS
#include <windows.h>
#else
#include <dlfcn.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <unistd.h>
#endif
#if JUCE_MAC
#include <mach-o/dyld.h>
#endif

namespace ambulo::system {

struct HostSettings::Saved {
    std::string locale = std::setlocale(LC_ALL, nullptr);
#if !JUCE_WINDOWS
    struct sigaction userSignal {};
#endif
};

juce::File resourceFolder() {
    return juce::File::getSpecialLocation(juce::File::currentExecutableFile)
        .getParentDirectory()
        .getSiblingFile("Resources");
}

#if JUCE_WINDOWS

bool addressSpaceIsLimited() { return false; }

void* loadedJvmLibrary() { return GetModuleHandleW(L"jvm.dll"); }

void* loadJvmLibrary(const juce::File& runtime) {
    // The JVM's C runtime lies one folder up from it.
    AddDllDirectory(runtime.getChildFile("bin").getFullPathName().toWideCharPointer());
    return LoadLibraryExW(runtime.getChildFile("bin/server/jvm.dll").getFullPathName().toWideCharPointer(), nullptr,
                          LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
}

void* symbol(void* library, const char* name) {
    return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}

ProcessLock::ProcessLock() {
    const std::wstring name = L"Local\\ambulo-jvm-" + std::to_wstring(GetCurrentProcessId());
    handle = reinterpret_cast<intptr_t>(CreateMutexW(nullptr, FALSE, name.c_str()));
    WaitForSingleObject(reinterpret_cast<HANDLE>(handle), INFINITE);
}

ProcessLock::~ProcessLock() {
    ReleaseMutex(reinterpret_cast<HANDLE>(handle));
    CloseHandle(reinterpret_cast<HANDLE>(handle));
}

HostSettings::HostSettings() : saved(std::make_unique<Saved>()) {}

HostSettings::~HostSettings() { std::setlocale(LC_ALL, saved->locale.c_str()); }

#else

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

#endif

} // namespace ambulo::system
