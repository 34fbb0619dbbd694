#include "vst3.h"

#define JUCE_VST3HEADERS_INCLUDE_HEADERS_ONLY 1
// In either place, juce_VST3Common.h needs the headers before it.
#if __has_include(<juce_audio_processors_headless/format_types/juce_VST3Headers.h>)
#include <juce_audio_processors_headless/format_types/juce_VST3Headers.h>
#include <juce_audio_processors_headless/format_types/juce_VST3Utilities.h>

#include <juce_audio_processors_headless/format_types/juce_VST3Common.h>
#else
#include <juce_audio_processors/format_types/juce_VST3Headers.h>
#include <juce_audio_processors/utilities/juce_FlagCache.h>
#if __has_include(<juce_audio_processors/format_types/juce_VST3Utilities.h>)
#include <juce_audio_processors/format_types/juce_VST3Utilities.h>
#endif

#include <juce_audio_processors/format_types/juce_VST3Common.h>
#endif

namespace ambulo {
namespace {
struct ReaperHost : Steinberg::FUnknown {
    virtual void* PLUGIN_API getReaperApi(Steinberg::CStringA name) = 0;
};
const Steinberg::TUID reaperHostId = INLINE_UID(0x79655E36, 0x77EE4267, 0xA573FEF7, 0x4912C27C);
} // namespace

std::vector<int> hostChannelOrder(const juce::AudioChannelSet& layout) {
    const juce::ChannelMapping mapping(layout);
    std::vector<int> order;
    for (int channel = 0; channel < static_cast<int>(mapping.size()); channel++)
        order.push_back(mapping.getJuceChannelForVst3Channel(channel));
    return order;
}

void ProjectLocator::setIHostApplication(Steinberg::FUnknown* host) {
    void* found = nullptr;
    if (host == nullptr || host->queryInterface(reaperHostId, &found) != Steinberg::kResultOk || found == nullptr)
        return;
    auto* reaper = static_cast<ReaperHost*>(found);
    enumProjects = reinterpret_cast<decltype(enumProjects)>(reaper->getReaperApi("EnumProjects"));
    reaper->release();
}

juce::String ProjectLocator::projectFile() const {
    constexpr int currentProject = -1;
    char file[4096] = {};
    if (enumProjects != nullptr) enumProjects(currentProject, file, sizeof file - 1);
    return juce::String::fromUTF8(file);
}

} // namespace ambulo
