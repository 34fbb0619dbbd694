// Passes sound through an IEM plug-in at 48 kHz, for the tests that compare with it.
// usage: iem_filter PLUGIN ORDER IN OUT [PARAMETER VALUE]...
// IN and OUT are native floats, interleaved, with the channels of the order; values run from 0 to 1.
#include "iem_plugin.h"

#include <algorithm>

int main(int argc, char** argv) {
    if (argc < 5) fail("usage: iem_filter PLUGIN ORDER IN OUT [PARAMETER VALUE]...");
    constexpr int blockFrames = 256;
    const int order = std::atoi(argv[2]);
    const int channels = (order + 1) * (order + 1);
    IemPlugin plugin(argv[1], order, 48000, blockFrames);
    for (int i = 5; i + 1 < argc; i += 2) plugin.set(plugin.parameter(argv[i]), std::strtof(argv[i + 1], nullptr));
    // The plug-ins ramp to new settings over a block.
    for (int i = 0; i < 8; i++) plugin.process(plugin.channels);

    std::FILE* in = std::fopen(argv[3], "rb");
    std::FILE* out = std::fopen(argv[4], "wb");
    if (in == nullptr || out == nullptr) fail("IN or OUT cannot be opened.");
    std::vector<float> block(static_cast<size_t>(channels) * blockFrames);
    while (const size_t count = std::fread(block.data(), sizeof(float), block.size(), in)) {
        for (float* channel : plugin.channels) std::fill_n(channel, blockFrames, 0.0f);
        for (size_t i = 0; i < count; i++) plugin.channels[i % channels][i / channels] = block[i];
        plugin.process(plugin.channels);
        for (size_t i = 0; i < count; i++) block[i] = plugin.channels[i % channels][i / channels];
        std::fwrite(block.data(), sizeof(float), count, out);
    }
    std::_Exit(std::fclose(out) == 0 ? 0 : 2);
}
