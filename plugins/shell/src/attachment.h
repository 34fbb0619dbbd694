// A thread must be attached to the JVM before it calls Java.
#pragma once

#include <jni.h>

namespace ambulo {

// [any] Attaches this thread, the first time, as a daemon, so that the host can exit at any time. Null on failure.
JNIEnv* envOfThisThread(JavaVM* vm);

// [any] For a thread of Ambulo's own, as its last act. Does nothing if it was never attached.
void detachThisThread();

} // namespace ambulo
