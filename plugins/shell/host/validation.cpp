#include "validation.h"

#include "window.h"

#include <atomic>
#include <chrono>
#include <cmath>
#include <random>
#include <thread>

namespace {
double random01() {
    thread_local std::minstd_rand random(1);
    return std::uniform_real_distribution<double>(0, 1)(random);
}

void playNoise(Instance& instance, int frames, int blocks) {
    Signal noise(static_cast<size_t>(instance.channels(kInput)), std::vector<float>(static_cast<size_t>(frames)));
    for (int block = 0; block < blocks; block++) {
        for (std::vector<float>& channel : noise) {
            for (float& sample : channel) sample = static_cast<float>(random01() - 0.5);
        }
        for (const std::vector<float>& channel : instance.process(noise, 0, frames)) {
            for (float sample : channel)
                check((sample == 0 || std::isnormal(sample)) && std::abs(sample) < 1e6f,
                      "every sample is written, finite and not subnormal");
        }
    }
}

std::vector<ParameterInfo> automatable(const Instance& instance) {
    std::vector<ParameterInfo> list;
    for (const ParameterInfo& info : instance.parameters) {
        if ((info.flags & ParameterInfo::kCanAutomate) != 0 &&
            (info.flags & (ParameterInfo::kIsBypass | ParameterInfo::kIsProgramChange)) == 0)
            list.push_back(info);
    }
    return list;
}

void checkParametersAndState(Instance& instance) {
    const std::vector<ParameterInfo> list = automatable(instance);
    for (const ParameterInfo& info : list) {
        for (int i = 0; i < 5; i++) {
            const std::string text = instance.text(info.id, random01());
            check(instance.text(info.id, instance.parse(info.id, text)) == text || text.find("-0.0") == 0,
                  narrow(info.title) + " reads back " + text);
        }
        if (narrow(info.title) != "Recentre") instance.controller->setParamNormalized(info.id, random01());
    }
    const std::string state = instance.save();
    std::vector<std::string> texts;
    for (const ParameterInfo& info : list)
        texts.push_back(instance.text(info.id, instance.controller->getParamNormalized(info.id)));
    for (const ParameterInfo& info : list) {
        if (narrow(info.title) != "Recentre") instance.controller->setParamNormalized(info.id, random01());
    }
    check(instance.load(state) && instance.save() == state, "the state returns byte for byte");
    for (size_t i = 0; i < list.size(); i++) {
        const double saved = instance.parse(list[i].id, texts[i]);
        check(std::abs(instance.controller->getParamNormalized(list[i].id) - saved) < 1e-3,
              narrow(list[i].title) + " is restored");
    }
}

void checkAudio(Instance& instance) {
    const std::vector<ParameterInfo> list = automatable(instance);
    for (double rateHz : {44100, 48000, 96000}) {
        for (int frames : {64, 128, 256, 512, 1024}) {
            instance.start(rateHz, frames, true);
            playNoise(instance, frames, 10);
            playNoise(instance, 0, 1);
            for (int piece = 0; piece < 40; piece++) {
                for (int i = 0; i < 10 && !list.empty(); i++)
                    instance.automate(list[static_cast<size_t>(random01() * static_cast<double>(list.size()))].id,
                                      random01());
                playNoise(instance, 32, 1);
            }
        }
    }
    instance.start(48000, 256, false);
    playNoise(instance, 256, 10);
    instance.bouncing = true;
    playNoise(instance, 256, 10);
    instance.bouncing = false;
    allocationsInProcess = 0;
    playNoise(instance, 256, 100);
    check(allocationsInProcess == 0, "process does not call new");
}

// The editor is open while audio runs on one thread and parameters, state and presets change on this one.
void checkThreads(Instance& instance) {
    const std::vector<ParameterInfo> list = automatable(instance);
    const std::string state = instance.save();
    { const EditorWindow once(instance); }
    EditorWindow window(instance);
    std::atomic<bool> done{false};
    std::thread audio([&] {
        while (!done) {
            for (const ParameterInfo& info : list) instance.automate(info.id, random01());
            playNoise(instance, 32, 4);
        }
    });
    for (int round = 0; round < 200; round++) {
        for (const ParameterInfo& info : list) instance.controller->setParamNormalized(info.id, random01());
        if (round % 10 == 0) instance.load(state);
        if (round % 40 == 0) instance.controller->setParamNormalized(instance.parameter("Program").id, random01());
        window.pump();
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    done = true;
    audio.join();
}

} // namespace

void validate(Instance& instance) {
    check(instance.processor->canProcessSampleSize(kSample32) == kResultTrue, "floats are processed");
    { const EditorWindow beforeAnyAudio(instance); }
    SpeakerArrangement in = 0, out = 0;
    instance.processor->getBusArrangement(kInput, 0, in);
    instance.processor->getBusArrangement(kOutput, 0, out);
    for (int count = 1; count <= 64; count++) {
        if (count > MOST_PLAIN_CHANNELS && count < 64) continue;
        const SpeakerArrangement first = ~SpeakerArrangement(0) >> (64 - count);
        check(instance.arrange(first, first) && instance.channels(kInput) == count &&
                  instance.channels(kOutput) == count,
              std::to_string(count) + " channels are accepted");
    }
    check(instance.arrange(in, out), "the first layout is restored");
    checkParametersAndState(instance);
    checkAudio(instance);
    checkThreads(instance);
    instance.stop();
    const EditorWindow afterRelease(instance);
}
