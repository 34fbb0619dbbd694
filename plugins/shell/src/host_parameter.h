// One declared parameter, between the host's range of 0 to 1 and the real value that Java reads from shared memory.
#pragma once

#include <juce_audio_processors/juce_audio_processors.h>

namespace ambulo {

// Its VST3 id is a hash of its declared id. A parameter that can be auto has NaN as its real value then. In the host's
// range auto is the very bottom; or, where users draw lanes down to that, one value just beside the middle.
class HostParameter final : public juce::AudioProcessorParameterWithID {
public:
    HostParameter(const juce::var& declaration, std::atomic<double>& sharedValue);

    const juce::String id, title, description, unit, kind;
    const double minimum, maximum;
    // What an editor calls each choice.
    juce::StringArray words;

    // [any]
    double real() const { return shared.load(); }
    float normalise(double value) const;

    // [control] One whole gesture, to a value in the host's range.
    void change(float value);

    // [control] Tells the host if Java has changed the value.
    void follow();

    float getValue() const override { return normalised.load(); }
    void setValue(float value) override;
    float getDefaultValue() const override { return normalise(defaultValue); }

    juce::String getLabel() const override { return unit; }
    int getNumSteps() const override;
    bool isDiscrete() const override { return kind != "number" && kind != "angle"; }
    bool isBoolean() const override { return kind == "trigger" || choices == juce::StringArray{"off", "on"}; }
    bool isAutomatable() const override { return automatable; }
    juce::String getText(float value, int longest) const override;
    float getValueForText(const juce::String& text) const override;

private:
    double denormalise(float value) const;

    const double defaultValue;
    const bool automatable, canBeAuto, autoInMiddle;
    // Zero for a continuous parameter.
    const int steps;
    juce::StringArray choices;
    std::atomic<double>& shared;
    std::atomic<double> shown;
    std::atomic<float> normalised;
};

} // namespace ambulo
