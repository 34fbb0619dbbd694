// The commands that set up or inspect the host's own process. Each ends the program if it fails.
#include "instance.h"
#include "paced.h"
#include "platform.h"

#include <dlfcn.h>
#include <jni.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <xmmintrin.h>

#include <clocale>
#include <csetjmp>
#include <csignal>
#include <fstream>
#include <set>
#include <thread>

namespace {
constexpr unsigned flushToZero = 0x8040, controlBits = 0xffc0;
constexpr int hostSignals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGPIPE};
volatile std::sig_atomic_t caught = 0;
sigjmp_buf afterFault;

long countEntries(const char* folder) { return std::distance(std::filesystem::directory_iterator(folder), {}); }

// The signal handlers, locale and floating-point mode of a typical host.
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

// With Max's stock options, before any plug-in.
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

// Lines of a name and a number: what the plug-ins' Java says of its heap and their overruns, and the process's resident
// megabytes and the CPU seconds of the editors and of all threads.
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

// The process's JVM libraries, threads, open files and resident megabytes.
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

// Refuses memory that can be both written and run, to this thread and those it starts, as a hardened host on macOS
// does.
void harden() {
    constexpr unsigned both = PROT_WRITE | PROT_EXEC;
    sock_filter steps[] = {BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                           BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mmap, 1, 0),
                           BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mprotect, 0, 4),
                           BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args[2])),
                           BPF_STMT(BPF_ALU | BPF_AND | BPF_K, both),
                           BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, both, 0, 1),
                           BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EACCES),
                           BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)};
    const sock_fprog filter{std::size(steps), steps};
    check(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0,
          "the host is hardened");
}
} // namespace

Commands platform::commands() {
    return {{"figures", [](const Words&) { printFigures(); }},
            {"harden", [](const Words&) { harden(); }},
            {"host-settings", [](const Words&) { installHostSettings(); }},
            {"check-host-settings", [](const Words&) { checkHostSettings(); }},
            {"jvm", [](const Words& w) { startForeignJvm(w[0]); }},
            {"resources", [](const Words&) { printResources(); }}};
}
