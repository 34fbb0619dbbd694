#include "platform.h"

#include "instance.h"

#include <X11/Xlib.h>
#include <dlfcn.h>

namespace platform {

// JUCE expects the names that a window manager registers, and a bare virtual display has none.
void prepare() {
    XInitThreads();
    Display* display = XOpenDisplay(nullptr);
    if (display == nullptr) return;
    for (const char* name : {"WM_PROTOCOLS", "WM_TAKE_FOCUS", "WM_DELETE_WINDOW", "WM_CHANGE_STATE", "WM_STATE",
                             "_NET_WM_PING", "_NET_WM_WINDOW_TYPE", "_NET_WM_STATE"})
        XInternAtom(display, name, False);
}

void* openModule(const std::filesystem::path& bundle) {
    std::string binary;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(bundle)) {
        if (entry.path().stem() == bundle.stem() && entry.path().extension() == ".so") binary = entry.path();
    }
    void* module = dlopen(binary.c_str(), RTLD_NOW);
    if (module == nullptr) fail(dlerror());
    reinterpret_cast<bool (*)(void*)>(symbol(module, "ModuleEntry"))(module);
    return module;
}

void* symbol(void* module, const char* name) { return dlsym(module, name); }

void closeModule(void* module) {
    reinterpret_cast<bool (*)()>(symbol(module, "ModuleExit"))();
    dlclose(module);
}

} // namespace platform
