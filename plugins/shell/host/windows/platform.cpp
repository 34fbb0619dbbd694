#include "platform.h"

#include "instance.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace platform {

// Lines end as they do on Linux.
void prepare() { _setmode(_fileno(stdout), _O_BINARY); }

void* openModule(const std::filesystem::path& bundle) {
    HMODULE module = LoadLibraryW((bundle / "Contents" / "x86_64-win" / bundle.filename()).make_preferred().c_str());
    if (module == nullptr) fail(bundle.u8string() + " does not load: error " + std::to_string(GetLastError()));
    reinterpret_cast<bool (*)()>(symbol(module, "InitDll"))();
    return module;
}

void* symbol(void* module, const char* name) {
    return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(module), name));
}

void closeModule(void* module) {
    reinterpret_cast<bool (*)()>(symbol(module, "ExitDll"))();
    FreeLibrary(static_cast<HMODULE>(module));
}

Commands commands() {
    return {{"check-unloaded", [](const Words& w) {
                 check(GetModuleHandleW(std::filesystem::u8path(w[0]).c_str()) == nullptr,
                       w[0] + " has left the process");
             }}};
}

} // namespace platform
