#include "checks.h"

#include "paced.h"
#include "window.h"

#include <dlfcn.h>
#include <jni.h>
#include <unistd.h>
#include <xmmintrin.h>

#include <atomic>
#include <clocale>
#include <cmath>
#include <csetjmp>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <random>
#include <set>
#include <thread>

namespace {
constexpr unsigned flushToZero = 0x8040, controlBits = 0xffc0;
constexpr int hostSignals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGPIPE};
volatile std::sig_atomic_t caught = 0;
sigjmp_buf afterFault;

double random01() {
    thread_local std::minstd_rand random(1);
    return std::uniform_real_distribution<double>(0, 1)(random);
}

void playNoise(Instance& instance, int frames, int blocks) {
    Signal noise(static_cast<size_t>(instance.channels(kInput)), std::vector<float>(static_cast<size_t>(frames)));
    for (int block = 0; block < blocks; block++) {
        for (std::vector<float>& channel : noise) {
            for (float& sample : channel) sample = static_cast<float>(random01() - 0.5);
        }
        for (const std::vector<float>& channel : instance.process(noise, 0, frames)) {
            for (float sample : channel)
                check((sample == 0 || std::isnormal(sample)) && std::abs(sample) < 1e6f,
                      "every sample is written, finite and not subnormal");
        }
    }
}

std::vector<ParameterInfo> automatable(const Instance& instance) {
    std::vector<ParameterInfo> list;
    for (const ParameterInfo& info : instance.parameters) {
        if ((info.flags & ParameterInfo::kCanAutomate) != 0 &&
            (info.flags & (ParameterInfo::kIsBypass | ParameterInfo::kIsProgramChange)) == 0)
            list.push_back(info);
    }
    return list;
}

void checkParametersAndState(Instance& instance) {
    const std::vector<ParameterInfo> list = automatable(instance);
    for (const ParameterInfo& info : list) {
        for (int i = 0; i < 5; i++) {
            const std::string text = instance.text(info.id, random01());
            check(instance.text(info.id, instance.parse(info.id, text)) == text || text.find("-0.0") == 0,
                  narrow(info.title) + " reads back " + text);
        }
        if (narrow(info.title) != "Recentre") instance.controller->setParamNormalized(info.id, random01());
    }
    const std::string state = instance.save();
    std::vector<std::string> texts;
    for (const ParameterInfo& info : list)
        texts.push_back(instance.text(info.id, instance.controller->getParamNormalized(info.id)));
    for (const ParameterInfo& info : list) {
        if (narrow(info.title) != "Recentre") instance.controller->setParamNormalized(info.id, random01());
    }
    check(instance.load(state) && instance.save() == state, "the state returns byte for byte");
    for (size_t i = 0; i < list.size(); i++) {
        const double saved = instance.parse(list[i].id, texts[i]);
        check(std::abs(instance.controller->getParamNormalized(list[i].id) - saved) < 1e-3,
              narrow(list[i].title) + " is restored");
    }
}

void checkAudio(Instance& instance) {
    const std::vector<ParameterInfo> list = automatable(instance);
    for (double rateHz : {44100, 48000, 96000}) {
        for (int frames : {64, 128, 256, 512, 1024}) {
            instance.start(rateHz, frames, true);
            playNoise(instance, frames, 10);
            playNoise(instance, 0, 1);
            for (int piece = 0; piece < 40; piece++) {
                for (int i = 0; i < 10 && !list.empty(); i++)
                    instance.automate(list[static_cast<size_t>(random01() * static_cast<double>(list.size()))].id,
                                      random01());
                playNoise(instance, 32, 1);
            }
        }
    }
    instance.start(48000, 256, false);
    playNoise(instance, 256, 10);
    instance.bouncing = true;
    playNoise(instance, 256, 10);
    instance.bouncing = false;
    allocationsInProcess = 0;
    playNoise(instance, 256, 100);
    check(allocationsInProcess == 0, "process does not call new");
}

// The editor is open while audio runs on one thread and parameters, state and presets change on this one.
void checkThreads(Instance& instance) {
    const std::vector<ParameterInfo> list = automatable(instance);
    const std::string state = instance.save();
    { const EditorWindow once(instance); }
    EditorWindow window(instance);
    std::atomic<bool> done{false};
    std::thread audio([&] {
        while (!done) {
            for (const ParameterInfo& info : list) instance.automate(info.id, random01());
            playNoise(instance, 32, 4);
        }
    });
    for (int round = 0; round < 200; round++) {
        for (const ParameterInfo& info : list) instance.controller->setParamNormalized(info.id, random01());
        if (round % 10 == 0) instance.load(state);
        if (round % 40 == 0) instance.controller->setParamNormalized(instance.parameter("Program").id, random01());
        window.pump();
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    done = true;
    audio.join();
}

long countEntries(const char* folder) { return std::distance(std::filesystem::directory_iterator(folder), {}); }
} // namespace

void validate(Instance& instance) {
    check(instance.processor->canProcessSampleSize(kSample32) == kResultTrue, "floats are processed");
    { const EditorWindow beforeAnyAudio(instance); }
    SpeakerArrangement in = 0, out = 0;
    instance.processor->getBusArrangement(kInput, 0, in);
    instance.processor->getBusArrangement(kOutput, 0, out);
    for (int count = 1; count <= 64; count++) {
        const SpeakerArrangement first = ~SpeakerArrangement(0) >> (64 - count);
        check(instance.arrange(first, first) && instance.channels(kInput) == count &&
                  instance.channels(kOutput) == count,
              std::to_string(count) + " channels are accepted");
    }
    check(instance.arrange(in, out), "the first layout is restored");
    checkParametersAndState(instance);
    checkAudio(instance);
    checkThreads(instance);
    instance.stop();
    const EditorWindow afterRelease(instance);
}

void installHostSettings() {
    // A process that a JVM has started inherits a mask.
    sigset_t none;
    sigemptyset(&none);
    pthread_sigmask(SIG_SETMASK, &none, nullptr);
    for (int number : hostSignals) std::signal(number, [](int which) { caught = which; });
    std::signal(SIGSEGV, [](int) { siglongjmp(afterFault, 1); });
    _mm_setcsr(_mm_getcsr() | flushToZero);
}

void checkHostSettings() {
    check((_mm_getcsr() & controlBits) == (0x1f80 | flushToZero), "the floating-point mode is the host's");
    check(std::string(std::setlocale(LC_ALL, nullptr)) == "C", "the locale is the host's");
    for (int number : hostSignals) {
        std::raise(number);
        check(caught == number, "the host gets signal " + std::to_string(number));
    }
    if (sigsetjmp(afterFault, 1) != 0) return;
    int* volatile nowhere = nullptr;
    *nowhere = 1;
    fail("the host's fault handler did not run");
}

void startForeignJvm(const std::string& library) {
    std::thread([&] {
        JavaVMOption heap{const_cast<char*>("-Xmx256m"), nullptr};
        JavaVMInitArgs arguments{JNI_VERSION_1_8, 1, &heap, JNI_FALSE};
        JavaVM* vm = nullptr;
        void* env = nullptr;
        const auto create =
            reinterpret_cast<decltype(&JNI_CreateJavaVM)>(dlsym(dlopen(library.c_str(), RTLD_NOW), "JNI_CreateJavaVM"));
        check(create != nullptr && create(&vm, &env, &arguments) == JNI_OK, "the host's own JVM starts");
        vm->DetachCurrentThread();
    }).join();
}

void printFigures() {
    // The editor runs on the main thread, and calls Java on its plug-in's control thread.
    double editorSeconds = 0;
    for (const auto& task : std::filesystem::directory_iterator("/proc/self/task")) {
        std::string name;
        double nanoseconds = 0;
        std::ifstream(task.path() / "comm") >> name;
        std::ifstream(task.path() / "schedstat") >> nanoseconds;
        if (name == "ambulo-control" || task.path().filename() == std::to_string(getpid()))
            editorSeconds += 1e-9 * nanoseconds;
    }
    std::printf("editor-cpu-seconds %.3f\nall-cpu-seconds %.3f\n", editorSeconds,
                static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
    std::printf("resident-mb %.0f\n", megabytes("VmRSS"));
    std::thread([] {
        void* library = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
        check(library != nullptr, "Java has started");
        JavaVM* vm = nullptr;
        JNIEnv* env = nullptr;
        reinterpret_cast<decltype(&JNI_GetCreatedJavaVMs)>(dlsym(library, "JNI_GetCreatedJavaVMs"))(&vm, 1, nullptr);
        vm->AttachCurrentThread(reinterpret_cast<void**>(&env), nullptr);
        const auto call = [&](jobject target, const char* name, const char* signature, auto... arguments) {
            check(target != nullptr && !env->ExceptionCheck(), "the bridge gives its figures");
            return env->CallObjectMethod(target, env->GetMethodID(env->GetObjectClass(target), name, signature),
                                         arguments...);
        };
        const jclass system = env->FindClass("java/lang/System");
        const jobject properties = env->CallStaticObjectMethod(
            system, env->GetStaticMethodID(system, "getProperties", "()Ljava/util/Properties;"));
        const jobject figures =
            call(properties, "get", "(Ljava/lang/Object;)Ljava/lang/Object;", env->NewStringUTF("org.ambulo.figures"));
        const auto text = static_cast<jstring>(call(figures, "get", "()Ljava/lang/Object;"));
        check(text != nullptr, "the bridge gives its figures");
        std::fputs(env->GetStringUTFChars(text, nullptr), stdout);
        vm->DetachCurrentThread();
    }).join();
}

void printResources() {
    std::set<std::string> jvms;
    std::ifstream maps("/proc/self/maps");
    for (std::string line; std::getline(maps, line);) {
        if (line.find("libjvm.so") != std::string::npos) jvms.insert(line.substr(line.find('/')));
    }
    long pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    std::printf("%zu %ld %ld %ld\n", jvms.size(), countEntries("/proc/self/task"), countEntries("/proc/self/fd"),
                pages / 256);
}
