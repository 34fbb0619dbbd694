// One plug-in: passes blocks, parameters and state between the host and a processor in Java. Java starts
// only for sound, state or an editor, so a scan needs none.
#pragma once

#include "control_thread.h"
#include "host_parameter.h"
#include "vst3.h"

#include <optional>

namespace ambulo {

class Jvm;

class Plugin final : public juce::AudioProcessor, public ProjectLocator, private juce::Timer {
public:
    static constexpr int mostChannels = 64;
    using Fields = std::initializer_list<std::pair<const char*, juce::var>>;

    // What an editor shows of the sound, measured only while it is open. The editor takes the peaks and clears them.
    struct Meters {
        std::atomic<bool> wanted{false};
        std::atomic<int> inputCount{0}, outputCount{0};
        std::array<std::atomic<float>, mostChannels> inputPeaks{}, outputPeaks{};
        std::atomic<float> load{0};
    };

    explicit Plugin(const juce::String& processorId);
    ~Plugin() override;

    const juce::String id;
    Meters meters;
    // The names of the shipped layouts of loudspeakers.
    juce::StringArray layouts;

    // [control] Sends a request to this instance in Java, and passes on to the host what that changed.
    juce::var ask(const char* verb, Fields fields = {});

    // [control] What has changed for an editor since its last look, or all of it; void if nothing has.
    juce::var look(bool whole);

    // [any] Null if there is none, as in a damaged bundle.
    HostParameter* parameter(const juce::String& parameterId) const;

    // [control] Why Java is not there, or empty.
    juce::String failure();

    // [any] The declarations of the OSC settings, the port first.
    const juce::var& oscSettings() const { return osc; }

    const juce::String getName() const override {
        return "Ambulo " + id.substring(0, 1).toUpperCase() + id.substring(1);
    }
    bool isBusesLayoutSupported(const BusesLayout& layout) const override;
    void prepareToPlay(double rateHz, int blockFrames) override;
    void releaseResources() override {}
    void reset() override { needsReset = true; }
    using AudioProcessor::processBlock;
    void processBlock(juce::AudioBuffer<float>& buffer, juce::MidiBuffer&) override;
    using AudioProcessor::processBlockBypassed;
    void processBlockBypassed(juce::AudioBuffer<float>& buffer, juce::MidiBuffer& midi) override;
    double getTailLengthSeconds() const override;
    bool acceptsMidi() const override { return false; }
    bool producesMidi() const override { return false; }
    bool hasEditor() const override { return true; }
    juce::AudioProcessorEditor* createEditor() override;
    int getNumPrograms() override { return std::max(1, presets.size()); }
    int getCurrentProgram() override;
    void setCurrentProgram(int index) override { wantedPreset = index; }
    const juce::String getProgramName(int index) override { return presets[index]; }
    void changeProgramName(int, const juce::String&) override {}
    void updateTrackProperties(const TrackProperties& track) override;
    void getStateInformation(juce::MemoryBlock& state) override;
    void setStateInformation(const void* state, int bytes) override;

private:
    // Written by Java, in this order.
    struct Facts {
        std::atomic<int32_t> latencyFrames{0}, tailFrames{0}, valuesChanged{0}, preset{0}, stateChanged{0};
    };

    // Makes this instance in Java, the first time. False if there is none.
    bool connect();
    juce::var send(const char* verb, Fields fields = {});
    void tellHost();
    // False if Java has given no sound.
    bool process(juce::AudioBuffer<float>& buffer, bool bypassed);
    void timerCallback() override;
    bool beginsBounce();

    std::mutex connecting;
    const Jvm* jvm = nullptr;
    std::optional<ControlThread> controlThread;
    juce::String why;
    std::atomic<int> handle{-1};
    juce::StringArray presets;
    juce::var osc;
    std::vector<HostParameter*> parameters;
    std::unique_ptr<std::atomic<double>[]> values;
    Facts facts;
    std::vector<float> audio;
    int capacity = 0;
    bool bounceRolling = false;
    std::vector<int> inputOrder, outputOrder;
    std::atomic<bool> needsReset{false};
    // The track's name waits here until Java runs.
    std::mutex naming;
    std::optional<juce::String> unsentTrack;
    // A host may choose a preset on the audio thread, so the choice waits here.
    std::atomic<int> wantedPreset{-1};
    // Without Java a project's state is only kept, so that saving loses nothing.
    juce::MemoryBlock unreadState;
};

} // namespace ambulo
