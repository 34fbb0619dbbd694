// Watches for the machine's own stalls: on each processor, a thread of high real-time priority that only sleeps.
// Prints the start and the end of each stall, in nanoseconds of the monotonic clock, until its input ends.
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <thread>

namespace {
constexpr long long periodNanos = 400'000, leastStallNanos = 200'000, secondNanos = 1'000'000'000;

long long nowNanos() {
    timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * secondNanos + now.tv_nsec;
}

void watch(int processor) {
    cpu_set_t only;
    CPU_ZERO(&only);
    CPU_SET(processor, &only);
    const sched_param priority{90};
    if (pthread_setaffinity_np(pthread_self(), sizeof only, &only) != 0 ||
        pthread_setschedparam(pthread_self(), SCHED_FIFO, &priority) != 0) {
        std::fputs("Stalls cannot be watched without real-time priority.\n", stderr);
        std::_Exit(1);
    }
    for (long long woke = nowNanos();;) {
        const long long due = woke + periodNanos;
        const timespec until{static_cast<time_t>(due / secondNanos), static_cast<long>(due % secondNanos)};
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, nullptr);
        woke = nowNanos();
        if (woke - due > leastStallNanos) std::printf("%lld %lld\n", due, woke);
    }
}
} // namespace

int main() {
    cpu_set_t allowed;
    sched_getaffinity(0, sizeof allowed, &allowed);
    for (int processor = 0; processor < CPU_SETSIZE; processor++) {
        if (CPU_ISSET(processor, &allowed)) std::thread(watch, processor).detach();
    }
    for (char ignored; read(STDIN_FILENO, &ignored, 1) > 0;) {
    }
    std::fflush(stdout);
    std::_Exit(0);
}
