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

bool javaCanSpell(const juce::File& folder) {
    std::vector<wchar_t> name(1 << 15);
    GetLongPathNameW(folder.getFullPathName().toWideCharPointer(), name.data(), static_cast<DWORD>(name.size()));
    return !inCodePage(name.data()).empty();
}

// Any user may add to it, and none may list it or touch what another has added.
juce::File systemsTemporaryFolder() {
    return juce::File::getSpecialLocation(juce::File::windowsSystemDirectory).getSiblingFile("Temp");
}

// The same each time for this user and runtime. A secret in the name keeps other users from making it first.
juce::File folderForCopyOf(const juce::File& runtime) {
    const juce::File secret =
        juce::File::getSpecialLocation(juce::File::userApplicationDataDirectory).getChildFile("Ambulo/java-copy.txt");
    if (secret.getSize() == 0 && !(secret.create() && secret.replaceWithText(juce::Uuid().toString()))) return {};
    const juce::String version = runtime.getChildFile("release").loadFileAsString() +
                                 juce::String(runtime.getChildFile("lib/modules").getSize());
    return systemsTemporaryFolder().getChildFile("ambulo-java-" + secret.loadFileAsString() + "-" +
                                                 juce::String::toHexString(version.hashCode()));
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

juce::File startable(const juce::File& runtime) {
    if (javaCanSpell(runtime)) return runtime;
    const juce::File copy = folderForCopyOf(runtime);
    if (copy == juce::File()) return {};
    // File by file, since Windows' cleaning may have taken some. Each appears whole, as another host may be starting
    // too.
    for (const juce::File& file : runtime.findChildFiles(juce::File::findFiles, true)) {
        const juce::File target = copy.getChildFile(file.getRelativePathFrom(runtime));
        if (target.existsAsFile()) continue;
        const juce::File part = target.getSiblingFile(juce::Uuid().toString());
        if (target.getParentDirectory().createDirectory() && file.copyFileTo(part))
            MoveFileW(part.getFullPathName().toWideCharPointer(), target.getFullPathName().toWideCharPointer());
        part.deleteFile();
        if (!target.existsAsFile()) return {};
    }
    return copy;
}

std::string inJavasEncoding(const juce::String& option) {
    const std::string bytes = inCodePage(option);
    return bytes.empty() ? option.toStdString() : bytes;
}

// JNA unpacks its library to the temporary folder, which lies under the user's name.
juce::StringArray jvmOptions() {
    if (javaCanSpell(juce::File::getSpecialLocation(juce::File::tempDirectory))) return {};
    return juce::StringArray("-Djna.tmpdir=" + systemsTemporaryFolder().getFullPathName());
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
