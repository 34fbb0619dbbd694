#include "attachment.h"

#include <utility>

namespace ambulo {
namespace {

struct Attachment {
    JavaVM* vm = nullptr;

    void end() {
        if (vm != nullptr) std::exchange(vm, nullptr)->DetachCurrentThread();
    }

    // On Windows this destructor hangs or crashes the host, as a thread ends or the module goes. So a host's thread
    // stays attached there. That leaves a small record in the JVM, which waits for no daemon.
#ifndef _WIN32
    ~Attachment() { end(); }
#endif
};

thread_local Attachment attachment;

} // namespace

JNIEnv* envOfThisThread(JavaVM* vm) {
    void* found = nullptr;
    if (vm->GetEnv(&found, JNI_VERSION_1_8) == JNI_OK) return static_cast<JNIEnv*>(found);
    if (vm->AttachCurrentThreadAsDaemon(&found, nullptr) != JNI_OK) return nullptr;
    attachment.vm = vm;
    return static_cast<JNIEnv*>(found);
}

void detachThisThread() { attachment.end(); }

} // namespace ambulo
