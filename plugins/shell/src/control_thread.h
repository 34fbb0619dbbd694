// The thread on which one plug-in calls Java, but for audio. The host's threads thus keep their stacks and
// floating-point mode, and the threads that Java starts inherit neither.
#pragma once

#include "attachment.h"

#include <juce_core/juce_core.h>

#include <cfenv>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace ambulo {

class ControlThread {
public:
    ~ControlThread() {
        {
            const std::lock_guard<std::mutex> lock(mutex);
            ending = true;
        }
        changed.notify_all();
        thread.join();
    }

    // [control] Returns when the job is done. Callers take turns.
    void run(const std::function<void()>& wanted) {
        const std::lock_guard<std::mutex> turn(turns);
        std::unique_lock<std::mutex> lock(mutex);
        job = &wanted;
        changed.notify_all();
        changed.wait(lock, [this] { return job == nullptr; });
    }

private:
    void serve() {
        juce::Thread::setCurrentThreadName("ambulo-control");
        std::fesetenv(FE_DFL_ENV);
        std::unique_lock<std::mutex> lock(mutex);
        while (true) {
            changed.wait(lock, [this] { return job != nullptr || ending; });
            if (ending) return detachThisThread();
            (*job)();
            job = nullptr;
            changed.notify_all();
        }
    }

    std::mutex turns, mutex;
    std::condition_variable changed;
    const std::function<void()>* job = nullptr;
    bool ending = false;
    std::thread thread{[this] { serve(); }};
};

} // namespace ambulo
