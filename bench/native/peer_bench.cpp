// The native peers' share of the chain benchmark: zita-convolver with three 16-channel responses of 3.2 s, then IEM's
// SceneRotator, turning, and BinauralDecoder. The peers are not charged for mixing the responses or for changing them.
// usage: peer_bench BLOCK_FRAMES AUDIO_SECONDS
// Prints the CPU seconds of each of the three for one second of audio, all threads counted.
#include "iem_plugin.h"

#include <unistd.h>
#include <zita-convolver.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <random>

namespace {
constexpr int rateHz = 48000, order = 3, channels = 16, convolutions = 3 * channels, responseFrames = 153600;

std::vector<float> noise(int frames) {
    static std::minstd_rand random(1);
    std::uniform_real_distribution<float> range(-0.1f, 0.1f);
    std::vector<float> samples(frames);
    std::generate(samples.begin(), samples.end(), [&] { return range(random); });
    return samples;
}

double cpuSeconds() {
    timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

// Runs a second before the clock starts.
template <typename Block> double load(int blockFrames, double seconds, Block block) {
    long frame = 0;
    for (; frame < rateHz; frame += blockFrames) block(frame);
    const long first = frame;
    const double start = cpuSeconds();
    for (; static_cast<double>(frame - first) < seconds * rateHz; frame += blockFrames) block(frame);
    return (cpuSeconds() - start) * rateHz / static_cast<double>(frame - first);
}
} // namespace

int main(int argc, char** argv) {
    if (argc != 3) fail("usage: peer_bench BLOCK_FRAMES AUDIO_SECONDS");
    const int blockFrames = std::atoi(argv[1]);
    const double seconds = std::atof(argv[2]);
    const std::vector<float> input = noise(blockFrames);

    Convproc zita;
    zita.set_options(Convproc::OPT_FFTW_MEASURE | Convproc::OPT_VECTOR_MODE | Convproc::OPT_LATE_CONTIN);
    if (zita.configure(1, convolutions, responseFrames, blockFrames, blockFrames, Convproc::MAXPART, 1.0f) != 0) {
        fail("zita-convolver needs a block that is a power of two from 64 to 8192.");
    }
    for (int output = 0; output < convolutions; output++)
        zita.impdata_create(0, output, 1, noise(responseFrames).data(), 0, responseFrames);
    zita.start_process(0, SCHED_OTHER);
    // Its workers must be waiting before the first block.
    usleep(200000);
    const double convolving = load(blockFrames, seconds, [&](long) {
        std::copy(input.begin(), input.end(), zita.inpdata(0));
        zita.process(true);
    });

    IemPlugin rotator("SceneRotator", order, rateHz, blockFrames);
    IemPlugin decoder("BinauralDecoder", order, rateHz, blockFrames);
    const int yaw = rotator.parameter("Yaw Angle");
    const auto feed = [&](IemPlugin& plugin) {
        for (int c = 0; c < channels; c++) std::copy(input.begin(), input.end(), plugin.channels[c]);
        plugin.process(plugin.channels);
    };
    const double rotating = load(blockFrames, seconds, [&](long frame) {
        rotator.set(yaw, 0.5f + 0.25f * std::sin(static_cast<float>(frame) / rateHz));
        feed(rotator);
    });
    const double decoding = load(blockFrames, seconds, [&](long) { feed(decoder); });

    std::printf("%.6f %.6f %.6f\n", convolving, rotating, decoding);
    std::fflush(stdout);
    std::_Exit(0);
}
