// The native peers' share of the chain benchmark: zita-convolver with three Ambisonic responses of 3.2 s, then IEM's
// SceneRotator, turning, and BinauralDecoder. The peers are not charged for mixing the responses or for changing them.
// usage: peer_bench BLOCK_FRAMES AUDIO_SECONDS ORDER
// Prints the CPU seconds of each of the three for one second of audio, all threads counted.
#include "iem_plugin.h"

#include <unistd.h>
#include <zita-convolver.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <random>

namespace {
constexpr int rateHz = 48000, responseFrames = 153600;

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
    if (argc != 4) fail("usage: peer_bench BLOCK_FRAMES AUDIO_SECONDS ORDER");
    const int blockFrames = std::atoi(argv[1]);
    const double seconds = std::atof(argv[2]);
    const std::vector<float> input = noise(blockFrames);

    const int order = std::atoi(argv[3]), channels = (order + 1) * (order + 1);

    // One convolver has at most 64 outputs.
    std::vector<Convproc> zitas(3 * channels <= 64 ? 1 : 3);
    const int outputs = 3 * channels / static_cast<int>(zitas.size());
    for (Convproc& zita : zitas) {
        zita.set_options(Convproc::OPT_FFTW_MEASURE | Convproc::OPT_VECTOR_MODE | Convproc::OPT_LATE_CONTIN);
        if (zita.configure(1, outputs, responseFrames, blockFrames, blockFrames, Convproc::MAXPART, 1.0f) != 0) {
            fail("zita-convolver needs a block that is a power of two from 64 to 8192.");
        }
        for (int output = 0; output < outputs; output++)
            zita.impdata_create(0, output, 1, noise(responseFrames).data(), 0, responseFrames);
        zita.start_process(0, SCHED_OTHER);
    }
    // Their workers must be waiting before the first block.
    usleep(200000);
    const double convolving = load(blockFrames, seconds, [&](long) {
        for (Convproc& zita : zitas) {
            std::copy(input.begin(), input.end(), zita.inpdata(0));
            zita.process(true);
        }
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
