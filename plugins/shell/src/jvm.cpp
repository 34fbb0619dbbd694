#include "jvm.h"

#include "attachment.h"
#include "control_thread.h"
#include "system.h"

namespace ambulo {
namespace {

constexpr const char* holderOfJava = "Ambulo Room.vst3";

juce::String variable(const char* name) { return juce::SystemStats::getEnvironmentVariable(name, "").trim(); }

// The bundle's, then the user's.
juce::StringArray optionsFrom(const juce::File& file) {
    juce::StringArray options;
    for (const juce::String& line : juce::StringArray::fromLines(file.loadFileAsString())) {
        if (!line.startsWith("#")) options.add(line);
    }
    options.addArray(system::jvmOptions());
    options.addTokens(variable("AMBULO_PLUGIN_JAVA_OPTS"), true);
    options.removeEmptyStrings();
    return options;
}

// The bundle's own, or else that of the Room beside it, which holds Java for all the plug-ins.
juce::File runtimeFor(const juce::File& resources) {
    const juce::File own = resources.getChildFile("runtime");
    const juce::File bundle = resources.getParentDirectory().getParentDirectory();
    return own.isDirectory() ? own : bundle.getSiblingFile(holderOfJava).getChildFile("Contents/Resources/runtime");
}

juce::String whyMissing(const juce::File& runtime) {
    const juce::File bundle = runtime.getParentDirectory().getParentDirectory().getParentDirectory();
    if (bundle.isDirectory()) return runtime.getFullPathName() + " is missing; install the plug-ins again.";
    return juce::String(holderOfJava) + " holds Java for all Ambulo plug-ins, and is not in " +
           bundle.getParentDirectory().getFullPathName() + "; copy it there and restart the host.";
}

// The build has run the bundle's own options.
bool needsTrial() {
    return (variable("AMBULO_PLUGIN_JAVA_OPTS") + variable("JAVA_TOOL_OPTIONS") + variable("_JAVA_OPTIONS"))
               .isNotEmpty() ||
           system::addressSpaceIsLimited();
}

// A JVM that fails to start ends its process, so unusual options are tried in a child first. Returns the complaint.
juce::String complaintAbout(const juce::StringArray& options, const juce::File& runtime) {
    juce::StringArray command(runtime.getChildFile("bin/java").getFullPathName());
    command.addArray(options);
    command.addArray({"-XshowSettings:properties", "-version"});
    juce::ChildProcess child;
    // An archive may have lost the program's permission to run, which says nothing against the library.
    const juce::String output = child.start(command) ? child.readAllProcessOutput() : juce::String();
    return output.isEmpty() || output.contains("java.vm.name") ? juce::String() : output.trim().substring(0, 300);
}

juce::String describeException(JNIEnv* env) {
    const jthrowable thrown = env->ExceptionOccurred();
    env->ExceptionClear();
    const jmethodID toString = env->GetMethodID(env->GetObjectClass(thrown), "toString", "()Ljava/lang/String;");
    const auto text = static_cast<jstring>(env->CallObjectMethod(thrown, toString));
    env->ExceptionClear();
    const juce::String description =
        text != nullptr ? juce::String::fromUTF8(env->GetStringUTFChars(text, nullptr)) : "no reason";
    if (description.contains("UnsupportedClassVersion"))
        return "This program has started a Java older than 17; make it use Java 17 or later.";
    return "Ambulo's Java code cannot be loaded (" + description + "); install the plug-in again.";
}

// Calls into Java. After an exception the later calls do nothing, so that one check at the end is enough.
struct Calls {
    JNIEnv* env;

    jclass type(const char* name) { return env->ExceptionCheck() ? nullptr : env->FindClass(name); }

    jobject text(const juce::String& value) {
        const juce::CharPointer_UTF16 wide = value.toUTF16();
        return env->ExceptionCheck() ? nullptr
                                     : env->NewString(reinterpret_cast<const jchar*>(wide.getAddress()),
                                                      static_cast<jsize>(wide.sizeInBytes() / 2 - 1));
    }

    template <typename... Args> jobject make(const char* name, const char* signature, Args... args) {
        const jclass made = type(name);
        return made == nullptr ? nullptr : env->NewObject(made, env->GetMethodID(made, "<init>", signature), args...);
    }

    template <typename... Args> jobject call(jobject target, const char* name, const char* signature, Args... args) {
        return env->ExceptionCheck()
                   ? nullptr
                   : env->CallObjectMethod(target, env->GetMethodID(env->GetObjectClass(target), name, signature),
                                           args...);
    }
};

} // namespace

const Jvm& Jvm::get() {
    // Never destroyed: the JVM outlives this module.
    static const Jvm* const jvm = new Jvm();
    return *jvm;
}

Jvm::Jvm() {
    const juce::File resources = system::resourceFolder();
    ControlThread().run([&] {
        const system::ProcessLock lock;
        const system::HostSettings settings;
        why = findOrStart(runtimeFor(resources));
        if (why.isNotEmpty()) return;
        void* env = nullptr;
        const bool attached = vm->AttachCurrentThreadAsDaemon(&env, nullptr) == JNI_OK;
        why = attached ? loadBridge(static_cast<JNIEnv*>(env), resources.getChildFile("ambulo-bridge.jar"))
                       : "Java does not accept another thread; restart the host.";
        vm->DetachCurrentThread();
    });
    if (why.isNotEmpty()) std::fprintf(stderr, "Ambulo: %s\n", why.toRawUTF8());
}

juce::String Jvm::findOrStart(const juce::File& runtime) {
    void* library = system::loadedJvmLibrary();
    juce::File home = runtime;
    if (library == nullptr) {
        if (!runtime.isDirectory()) return whyMissing(runtime);
        home = system::startable(runtime);
        if (home == juce::File())
            return "Java cannot start in " + runtime.getFullPathName() +
                   ", which has letters outside the system's code page, nor be copied to Windows' temporary folder; "
                   "move the plug-ins to C:\\Program Files\\Common Files\\VST3.";
        library = system::loadJvmLibrary(home);
    }
    if (library == nullptr)
        return "Java cannot be loaded from " + runtime.getFullPathName() + "; " + system::remedyForUnloadable;
    const auto created =
        reinterpret_cast<decltype(&JNI_GetCreatedJavaVMs)>(system::symbol(library, "JNI_GetCreatedJavaVMs"));
    const auto create = reinterpret_cast<decltype(&JNI_CreateJavaVM)>(system::symbol(library, "JNI_CreateJavaVM"));
    jsize count = 0;
    if (created(&vm, 1, &count) == JNI_OK && count > 0) return {};

    const juce::File optionFile = runtime.getSiblingFile("java-options.txt");
    if (!optionFile.existsAsFile()) return optionFile.getFullPathName() + " is missing; install the plug-in again.";
    if (!system::allowsGeneratedCode())
        return "This host forbids code that is made while it runs, which Java needs (on macOS, it lacks the JIT "
               "entitlement); use another host, or let this one run the plug-in in a separate process.";
    const juce::StringArray options = optionsFrom(optionFile);
    const juce::String complaint = needsTrial() ? complaintAbout(options, home) : juce::String();
    if (complaint.isNotEmpty())
        return "Java does not start (" + complaint.replace("\n", " ") +
               "); check AMBULO_PLUGIN_JAVA_OPTS and JAVA_TOOL_OPTIONS.";
    std::vector<std::string> encoded;
    for (const juce::String& option : options) encoded.push_back(system::inJavasEncoding(option));
    std::vector<JavaVMOption> list;
    for (std::string& option : encoded) list.push_back({option.data(), nullptr});
    JavaVMInitArgs arguments{JNI_VERSION_1_8, static_cast<jint>(list.size()), list.data(), JNI_FALSE};
    void* env = nullptr;
    const jint result = create(&vm, &env, &arguments);
    return result == JNI_OK ? juce::String()
                            : "Java does not start (error " + juce::String(result) + "); restart the host.";
}

// The bridge has a class loader of its own, apart from anything else in a host's JVM. It is kept among the system
// properties, where the other modules, and this one after a reload, find it. They are keyed by the jar's size, so that
// plug-ins of different releases each get their own.
juce::String Jvm::loadBridge(JNIEnv* env, const juce::File& jar) {
    if (!jar.existsAsFile()) return jar.getFullPathName() + " is missing; install the plug-in again.";
    Calls java{env};
    const jclass systemClass = java.type("java/lang/System");
    const jobject properties = env->CallStaticObjectMethod(
        systemClass, env->GetStaticMethodID(systemClass, "getProperties", "()Ljava/util/Properties;"));
    const jobject key = java.text("org.ambulo.bridge." + juce::String(jar.getSize()));
    jobject loader = java.call(properties, "get", "(Ljava/lang/Object;)Ljava/lang/Object;", key);
    if (loader == nullptr) {
        const jobject file = java.make("java/io/File", "(Ljava/lang/String;)V", java.text(jar.getFullPathName()));
        const jobject url = java.call(java.call(file, "toURI", "()Ljava/net/URI;"), "toURL", "()Ljava/net/URL;");
        const jobject urls = url != nullptr ? env->NewObjectArray(1, java.type("java/net/URL"), url) : nullptr;
        loader = java.make("java/net/URLClassLoader", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls,
                           static_cast<jobject>(nullptr));
        java.call(properties, "put", "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;", key, loader);
    }
    const auto found = static_cast<jclass>(java.call(loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;",
                                                     java.text("org.ambulo.internal.bridge.Bridge")));
    const jmethodID address = found != nullptr ? env->GetStaticMethodID(found, "controlAddress", "()J") : nullptr;
    if (address != nullptr) controlFunction = reinterpret_cast<Control>(env->CallStaticLongMethod(found, address));
    if (env->ExceptionCheck()) return describeException(env);
    bridge = static_cast<jclass>(env->NewGlobalRef(found));
    processMethod = env->GetStaticMethodID(bridge, "process", "(IIZZZ)Z");
    lookMethod = env->GetStaticMethodID(bridge, "look", "(IZ)Ljava/lang/String;");
    return {};
}

juce::var Jvm::control(const juce::var& request) const {
    juce::String reply = R"({"error": "Java did not answer; restart the host."})";
    const auto keep = [](void* context, const char* json) {
        *static_cast<juce::String*>(context) = juce::String::fromUTF8(json);
    };
    // On a thread that is already attached, JNA does not attach and detach for each call.
    if (why.isEmpty() && envOfThisThread(vm) != nullptr)
        controlFunction(juce::JSON::toString(request, true).toRawUTF8(), keep, &reply);
    return juce::JSON::parse(reply);
}

juce::var Jvm::look(int handle, bool whole) const {
    JNIEnv* env = envOfThisThread(vm);
    if (env == nullptr) return {};
    const auto text = static_cast<jstring>(env->CallStaticObjectMethod(bridge, lookMethod, handle, whole));
    env->ExceptionClear();
    if (text == nullptr) return {};
    std::vector<jchar> wide(static_cast<size_t>(env->GetStringLength(text)) + 1);
    env->GetStringRegion(text, 0, static_cast<jsize>(wide.size() - 1), wide.data());
    env->DeleteLocalRef(text);
    return juce::JSON::parse(
        juce::CharPointer_UTF16(reinterpret_cast<const juce::CharPointer_UTF16::CharType*>(wide.data())));
}

bool Jvm::process(int handle, int frames, bool offline, bool reset, bool bypassed) const {
    JNIEnv* env = envOfThisThread(vm);
    if (env == nullptr) return false;
    const bool sounds =
        env->CallStaticBooleanMethod(bridge, processMethod, handle, frames, offline, reset, bypassed) == JNI_TRUE;
    if (!env->ExceptionCheck()) return sounds;
    env->ExceptionClear();
    return false;
}

} // namespace ambulo
