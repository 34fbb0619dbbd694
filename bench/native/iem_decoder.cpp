// Has one of IEM's loudspeaker decoders load a JSON file, for the tests and the benchmark that compare with it.
// usage: iem_decoder PLUGIN ORDER FILE gains | export OUT | load BLOCK_FRAMES AUDIO_SECONDS
// PLUGIN is AllRADecoder, which designs a decoder of the order for the file's layout, or SimpleDecoder, which plays
// the file's own. gains prints a line for each output, with its gain from each AmbiX channel. export saves
// AllRADecoder's design. load prints the CPU seconds for one second of audio.
#include "iem_plugin.h"

#include <algorithm>
#include <ctime>
#include <random>

namespace {
constexpr int rateHz = 48000;

void printGains(IemPlugin& plugin, int inputs, int blockFrames) {
    std::vector<std::string> lines(IemPlugin::channelCount);
    // SimpleDecoder fades in.
    for (int frame = 0; frame < rateHz / 4; frame += blockFrames) plugin.process(plugin.channels);
    for (int input = 0; input < inputs; input++) {
        for (int c = 0; c < IemPlugin::channelCount; c++)
            std::fill_n(plugin.channels[c], blockFrames, c == input ? 1.0f : 0.0f);
        plugin.process(plugin.channels);
        for (int c = 0; c < IemPlugin::channelCount; c++) {
            char text[32];
            std::snprintf(text, sizeof text, "%.9g ", plugin.channels[c][blockFrames - 1]);
            lines[c] += text;
        }
    }
    for (const std::string& line : lines) std::puts(line.c_str());
}

void printLoad(IemPlugin& plugin, int inputs, int blockFrames, double seconds) {
    std::minstd_rand random(1);
    std::uniform_real_distribution<float> range(-0.1f, 0.1f);
    std::vector<float> noise(blockFrames);
    std::generate(noise.begin(), noise.end(), [&] { return range(random); });
    const auto play = [&](double length) {
        for (long frame = 0; static_cast<double>(frame) < length * rateHz; frame += blockFrames) {
            for (int c = 0; c < inputs; c++) std::copy(noise.begin(), noise.end(), plugin.channels[c]);
            plugin.process(plugin.channels);
        }
    };
    play(1);
    if (plugin.channels[0][0] == 0) fail("The plug-in is silent.");
    const std::clock_t start = std::clock();
    play(seconds);
    std::printf("%.6f\n", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / seconds);
}
} // namespace

int main(int argc, char** argv) {
    const std::string job = argc > 4 ? argv[4] : "";
    if (argc != (job == "gains" ? 5 : job == "export" ? 6 : 7))
        fail("usage: iem_decoder PLUGIN ORDER FILE gains | export OUT | load BLOCK_FRAMES AUDIO_SECONDS");
    const std::string name = argv[1];
    const int order = std::atoi(argv[2]), inputs = (order + 1) * (order + 1);
    const int blockFrames = job == "load" ? std::atoi(argv[5]) : 256;
    IemPlugin plugin(name, order, rateHz, blockFrames);
    plugin.send("/" + name + "/loadFile", argv[3]);
    if (name == "AllRADecoder") {
        plugin.set(plugin.parameter("Decoder Order"), static_cast<float>(order - 1) / 6);
        plugin.send("/AllRADecoder/calculate");
    }
    if (job == "gains")
        printGains(plugin, inputs, blockFrames);
    else if (job == "export")
        plugin.send("/AllRADecoder/export", argv[5]);
    else
        printLoad(plugin, inputs, blockFrames, std::atof(argv[6]));
    std::fflush(stdout);
    std::_Exit(0);
}
