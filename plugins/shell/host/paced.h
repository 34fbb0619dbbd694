// Plays in real time on a thread of its own, as a sound card would ask for it, and counts what a listener would notice.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <functional>
#include <string>
#include <thread>

#include <pthread.h>

using Clock = std::chrono::steady_clock;

inline double secondsSince(Clock::time_point then) {
    return std::chrono::duration<double>(Clock::now() - then).count();
}

// A line of /proc/self/status, such as VmRSS.
inline double megabytes(const std::string& name) {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.rfind(name + ":", 0) == 0) return std::stod(line.substr(name.size() + 1)) / 1024;
    }
    return 0;
}

class PacedAudio {
public:
    // A sound card has two buffers, so a block is late once the next is due.
    // playBlock gets the seconds played so far, and returns whether its output had any sound.
    PacedAudio(Clock::time_point inserted, double blockSeconds, std::function<bool(double)> playBlock)
        : thread([=] { run(inserted, blockSeconds, playBlock); }) {}

    ~PacedAudio() { stop(); }

    void stop() {
        stopping = true;
        if (thread.joinable()) thread.join();
    }

    // Lines of a name and a number. The counts begin with the first sound.
    void print() const {
        std::printf("sound-seconds %.3f\nblocks %ld\nsilent-blocks %ld\nlate-blocks %ld\nlate-wakes %ld\n"
                    "longest-ms %.2f\nreal-time %d\npeak-mb %.0f\n",
                    soundSeconds, blocks, silentBlocks, lateBlocks, lateWakes, 1000 * longestSeconds, realTime,
                    megabytes("VmHWM"));
    }

private:
    void run(Clock::time_point inserted, double blockSeconds, const std::function<bool(double)>& playBlock) {
        const sched_param priority{70};
        realTime = pthread_setschedparam(pthread_self(), SCHED_FIFO, &priority) == 0;
        const auto period = std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(blockSeconds));
        Clock::time_point due = Clock::now();
        for (double played = 0; !stopping; played += blockSeconds) {
            std::this_thread::sleep_until(due);
            const Clock::time_point woken = Clock::now();
            const bool sounds = playBlock(played);
            const double took = secondsSince(woken);
            const bool late = secondsSince(due) > blockSeconds;
            // After a dropout a sound card starts afresh, and does not catch up.
            due = late ? Clock::now() : due + period;
            if (soundSeconds < 0) {
                if (sounds) soundSeconds = secondsSince(inserted);
                continue;
            }
            blocks++;
            silentBlocks += sounds ? 0 : 1;
            if (late) (took > blockSeconds ? lateBlocks : lateWakes)++;
            longestSeconds = std::max(longestSeconds, took);
        }
    }

    std::atomic<bool> stopping{false};
    bool realTime = false;
    double soundSeconds = -1, longestSeconds = 0;
    // A late wake would have been in time, had the system run the thread when it was due.
    long blocks = 0, silentBlocks = 0, lateBlocks = 0, lateWakes = 0;
    std::thread thread;
};
