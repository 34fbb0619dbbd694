#include "system.h"

#if JUCE_WINDOWS

#include <clocale>
#include <windows.h>

namespace ambulo::system {
namespace {

// With no letter replaced by a similar one. Empty if the code page lacks any.
std::string inCodePage(const juce::String& text) {
    if (GetACP() == CP_UTF8) return text.toStdString();
    std::string bytes(2 * text.getNumBytesAsUTF8() + 1, 0);
    BOOL lost = FALSE;
    WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, text.toWideCharPointer(), -1, bytes.data(),
                        static_cast<int>(bytes.size()), nullptr, &lost);
    return lost ? "" : bytes.c_str();
}

} // namespace

struct HostSettings::Saved {
    std::string locale = std::setlocale(LC_ALL, nullptr);
};

const char* const remedyForUnloadable = "install the plug-ins again.";

bool allowsGeneratedCode() {
    void* page = VirtualAlloc(nullptr, 1, MEM_COMMIT | MEM_RESERVE, PAGE_EXECUTE_READWRITE);
    return page != nullptr && VirtualFree(page, 0, MEM_RELEASE);
}

juce::File asJavaNamesIt(const juce::File& file) {
    if (!inCodePage(file.getFullPathName()).empty()) return file;
    std::vector<wchar_t> shortName(1 << 15);
    GetShortPathNameW(file.getFullPathName().toWideCharPointer(), shortName.data(),
                      static_cast<DWORD>(shortName.size()));
    return inCodePage(shortName.data()).empty() ? juce::File() : juce::File(shortName.data());
}

std::string inJavasEncoding(const juce::String& option) {
    const std::string bytes = inCodePage(option);
    return bytes.empty() ? option.toStdString() : bytes;
}

// JNA unpacks its library to the temporary folder, which lies under the user's name.
juce::StringArray jvmOptions() {
    std::vector<wchar_t> name(MAX_PATH + 1);
    GetTempPathW(static_cast<DWORD>(name.size()), name.data());
    const juce::File folder = asJavaNamesIt(juce::File(name.data()));
    return folder == juce::File() ? juce::StringArray() : juce::StringArray("-Djna.tmpdir=" + folder.getFullPathName());
}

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

} // namespace ambulo::system

#endif
