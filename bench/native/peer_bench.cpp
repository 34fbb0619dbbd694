// The native peers' share of the benchmarks: zita-convolver with some Ambisonic responses of 3.2 s, then IEM's
// SceneRotator, turning, and BinauralDecoder; and some of IEM's RoomEncoders, each with a moving source and 33
// reflections. The peers are not charged for mixing the responses or for changing them. usage: peer_bench BLOCK_FRAMES
// AUDIO_SECONDS ORDER RESPONSES ENCODERS Prints the CPU seconds of each of the four for one second of audio, all
// threads counted.
#include "iem_plugin.h"

#include <unistd.h>
#include <zita-convolver.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <deque>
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
double encoderLoad(int count, int order, const std::vector<float>& input, double seconds) {
    if (count == 0) return 0;
    const int blockFrames = static_cast<int>(input.size());
    std::deque<IemPlugin> encoders;
    // Its first parameter is the order of the source's directivity, and a mono source has none.
    while (static_cast<int>(encoders.size()) < count) {
        IemPlugin& encoder = encoders.emplace_back("RoomEncoder", 0, rateHz, blockFrames);
        encoder.set(encoder.parameter("Output Ambisonics Order"), static_cast<float>(order + 1) / 8);
    }
    const int x = encoders[0].parameter("source position x"), y = encoders[0].parameter("source position y");
    return load(blockFrames, seconds, [&](long frame) {
        float angle = 0.5f * static_cast<float>(frame) / rateHz;
        for (IemPlugin& encoder : encoders) {
            angle += 2.4f;
            encoder.set(x, 0.5f + 0.1f * std::cos(angle));
            encoder.set(y, 0.5f + 0.1f * std::sin(angle));
            std::copy(input.begin(), input.end(), encoder.channels[0]);
            encoder.process(encoder.channels);
        }
    });
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 6) fail("usage: peer_bench BLOCK_FRAMES AUDIO_SECONDS ORDER RESPONSES ENCODERS");
    const int blockFrames = std::atoi(argv[1]);
    const double seconds = std::atof(argv[2]);
    const std::vector<float> input = noise(blockFrames);

    const int order = std::atoi(argv[3]), channels = (order + 1) * (order + 1);

    const int responses = std::atoi(argv[4]);

    // One convolver has at most 64 outputs.
    std::vector<Convproc> zitas(responses * channels <= 64 ? 1 : responses);
    const int outputs = responses * channels / static_cast<int>(zitas.size());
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

    const double encoding = encoderLoad(std::atoi(argv[5]), order, input, seconds);
    std::printf("%.6f %.6f %.6f %.6f\n", convolving, rotating, decoding, encoding);
    std::fflush(stdout);
    std::_Exit(0);
}
