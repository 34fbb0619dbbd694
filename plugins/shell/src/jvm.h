// The process's one JVM, with the bridge loaded into it.
#pragma once

#include <jni.h>
#include <juce_core/juce_core.h>

namespace ambulo {

class Jvm {
public:
    // [control] Joins the JVM that the process has, or starts the plug-ins' own. Never throws: see failure().
    static const Jvm& get();

    // [any] Why there is no JVM, in words; empty if there is one.
    const juce::String& failure() const { return why; }

    // [ControlThread] Sends one request to the bridge and returns its reply, which has "error" if it failed.
    juce::var control(const juce::var& request) const;

    // [ControlThread] What has changed for an editor since its last look, or all of it; void if nothing has.
    juce::var look(int handle, bool whole) const;

    // [audio] False if the output is to be silence. A thread's first call attaches it to the JVM.
    bool process(int handle, int frames, bool offline, bool reset, bool bypassed) const;

private:
    using Control = void (*)(const char* request, void (*reply)(void* context, const char* json), void* context);

    Jvm();
    juce::String findOrStart(const juce::File& runtime);
    juce::String loadBridge(JNIEnv* env, const juce::File& jar);

    JavaVM* vm = nullptr;
    jclass bridge = nullptr;
    jmethodID processMethod = nullptr, lookMethod = nullptr;
    Control controlFunction = nullptr;
    juce::String why;
};

} // namespace ambulo
