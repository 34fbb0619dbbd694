// The two places where the shell has to look through JUCE to VST3 itself.
#pragma once

#include <juce_audio_processors/juce_audio_processors.h>

namespace ambulo {

// For each of the host's channels on a bus, its place in JUCE's buffer. JUCE sorts channels by their speaker type,
// which reorders a wide track; Ambulo's channels are simply the host's, in order.
std::vector<int> hostChannelOrder(const juce::AudioChannelSet& layout);

// Asks Reaper for its project's file, through its extension of the VST3 host interface.
class ProjectLocator : public juce::VST3ClientExtensions {
public:
    void setIHostApplication(Steinberg::FUnknown* host) override;

    // [control] Empty in other hosts, and for a project that has not been saved.
    juce::String projectFile() const;

private:
    void* (*enumProjects)(int index, char* file, int size) = nullptr;
};

} // namespace ambulo
