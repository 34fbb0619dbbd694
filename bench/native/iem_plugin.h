// Drives one of Debian's IEM plug-ins through the few VST2 entry points that it needs.
#pragma once

#include <dlfcn.h>
#include <glob.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

[[noreturn]] inline void fail(const std::string& message) {
    std::fprintf(stderr, "%s\n", message.c_str());
    std::_Exit(2);
}

class IemPlugin {
public:
    static constexpr int channelCount = 64;

    IemPlugin(const std::string& name, int order, int rateHz, int blockFrames)
        : blockFrames(blockFrames), samples(static_cast<size_t>(channelCount) * blockFrames) {
        glob_t found;
        const std::string pattern = "/usr/lib/*/iem-plugin-suite/vst/lib" + name + ".so";
        void* library = glob(pattern.c_str(), 0, nullptr, &found) == 0 ? dlopen(found.gl_pathv[0], RTLD_NOW) : nullptr;
        globfree(&found);
        if (library == nullptr) fail("IEM's " + name + " is missing; install iem-plugin-suite-vst.");
        const auto entry = reinterpret_cast<Effect* (*)(Dispatcher)>(dlsym(library, "VSTPluginMain"));
        effect = entry([](Effect*, int32_t opcode, int32_t, intptr_t, void*, float) -> intptr_t {
            return opcode == 1 ? 2400 : 0;
        });
        effect->dispatch(effect, openOpcode, 0, 0, nullptr, 0);
        effect->dispatch(effect, rateOpcode, 0, 0, nullptr, static_cast<float>(rateHz));
        effect->dispatch(effect, blockOpcode, 0, blockFrames, nullptr, 0);
        // The first parameter lists auto and then the orders 0 to 7.
        set(0, static_cast<float>(order + 1) / 8);
        effect->dispatch(effect, resumeOpcode, 0, 1, nullptr, 0);
        for (int c = 0; c < channelCount; c++) channels.push_back(&samples[static_cast<size_t>(c) * blockFrames]);
    }

    int parameter(const std::string& name) const {
        for (int index = 0; index < effect->parameterCount; index++) {
            char text[512] = {};
            effect->dispatch(effect, nameOpcode, index, 0, text, 0);
            if (name == text) return index;
        }
        fail("The plug-in has no parameter " + name);
    }

    // Values run from 0 to 1.
    void set(int index, float value) { effect->setParameter(effect, index, value); }

    // An OSC message with one text, or with no argument. The plug-ins take packets from their host, with no socket.
    void send(const std::string& address, const std::string& text = "") {
        const auto padded = [](const std::string& part) { return part + std::string(4 - part.size() % 4, '\0'); };
        std::string packet = padded(address) + (text.empty() ? padded(",") : padded(",s") + padded(text));
        effect->dispatch(effect, vendorOpcode, oscIndex, static_cast<intptr_t>(packet.size()), packet.data(), 0);
    }

    // One block, in place, on this plug-in's channels or another's.
    void process(std::vector<float*>& signal) { effect->process(effect, signal.data(), signal.data(), blockFrames); }

    std::vector<float*> channels;

private:
    struct Effect;
    using Dispatcher = intptr_t (*)(Effect*, int32_t, int32_t, intptr_t, void*, float);
    struct Effect {
        int32_t magic;
        Dispatcher dispatch;
        void* accumulate;
        void (*setParameter)(Effect*, int32_t, float);
        void* getParameter;
        int32_t programCount, parameterCount, inputCount, outputCount, flags;
        void* reserved[2];
        int32_t delayFrames, unused[3];
        void* objects[2];
        int32_t ids[2];
        void (*process)(Effect*, float**, float**, int32_t);
    };
    enum Opcode {
        openOpcode = 0,
        nameOpcode = 8,
        rateOpcode = 10,
        blockOpcode = 11,
        resumeOpcode = 12,
        vendorOpcode = 50
    };
    static constexpr int32_t oscIndex = 0x0069656d;

    int blockFrames;
    std::vector<float> samples;
    Effect* effect;
};
