// Inserts IEM's RoomEncoder, SceneRotator and BinauralDecoder in a fresh process, and plays noise through them in real
// time. Prints the same figures as the bare VST3 host.
#include "../../plugins/shell/host/paced.h"
#include "iem_plugin.h"

#include <random>

int main(int argc, char** argv) {
    if (argc != 3) fail("usage: iem_cold BLOCK_FRAMES SECONDS");
    constexpr int order = 3, rateHz = 48000;
    const int frames = std::atoi(argv[1]);
    const Clock::time_point inserted = Clock::now();
    // The room encoder's first parameter is the order of its input, and its third that of its output.
    IemPlugin room("RoomEncoder", 0, rateHz, frames);
    room.set(room.parameter("Output Ambisonics Order"), static_cast<float>(order + 1) / 8);
    IemPlugin rotator("SceneRotator", order, rateHz, frames), decoder("BinauralDecoder", order, rateHz, frames);
    std::minstd_rand random(1);
    PacedAudio audio(inserted, static_cast<double>(frames) / rateHz, [&](double) {
        for (float* channel : room.channels) std::fill_n(channel, frames, 0.0f);
        std::generate_n(room.channels[0], frames,
                        [&] { return std::uniform_real_distribution<float>(-0.1f, 0.1f)(random); });
        for (IemPlugin* each : {&room, &rotator, &decoder}) each->process(room.channels);
        return std::any_of(room.channels[0], room.channels[0] + frames, [](float sample) { return sample != 0; });
    });
    std::this_thread::sleep_for(std::chrono::duration<double>(std::atof(argv[2])));
    audio.stop();
    audio.print();
    std::fflush(stdout);
    std::_Exit(0);
}
