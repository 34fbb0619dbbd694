#include "host_parameter.h"

namespace ambulo {
namespace {
constexpr double automatic = std::numeric_limits<double>::quiet_NaN();
constexpr float leastSetValue = 1e-7f;
// No value that is typed or rounded to six places comes to this.
constexpr float middleAuto = 0.5000045f;
// A lane that moves by less than this in a block is passing through.
constexpr float passingStep = 0.02f;
} // namespace

HostParameter::HostParameter(const juce::var& declaration, std::atomic<double>& sharedValue)
    : AudioProcessorParameterWithID({declaration["id"].toString(), 1}, declaration["name"].toString()),
      id(declaration["id"].toString()), title(declaration["name"].toString()),
      description(declaration["description"].toString()), unit(declaration["unit"].toString()),
      kind(declaration["kind"].toString()), minimum(declaration["minimum"]), maximum(declaration["maximum"]),
      defaultValue(declaration.getProperty("default", automatic)), automatable(declaration["automatable"]),
      canBeAuto(std::isnan(defaultValue)), autoInMiddle(declaration["wholeLane"]),
      steps(isDiscrete() ? juce::roundToInt(maximum - minimum) + (canBeAuto ? 1 : 0) : 0), shared(sharedValue),
      shown(defaultValue), normalised(normalise(defaultValue)) {
    for (int i = 0; i < declaration["choices"].size(); i++) choices.add(declaration["choices"][i]);
    for (int i = 0; i < declaration["words"].size(); i++) words.add(declaration["words"][i]);
    if (kind == "trigger") choices = {"off", "on"};
    shared = defaultValue;
}

float HostParameter::normalise(double value) const {
    if (std::isnan(value)) return autoInMiddle ? middleAuto : 0;
    const double held = juce::jlimit(minimum, maximum, value);
    if (steps > 0) return static_cast<float>((std::round(held) - maximum + steps) / steps);
    return std::max(canBeAuto && !autoInMiddle ? leastSetValue : 0.0f,
                    static_cast<float>((held - minimum) / (maximum - minimum)));
}

// Values are rounded to what a float can tell apart, so that one typed in arrives exactly.
double HostParameter::denormalise(float value) const {
    if (steps > 0) {
        const int step = juce::roundToInt(value * static_cast<float>(steps));
        return canBeAuto && step == 0 ? automatic : maximum - steps + step;
    }
    if (autoInMiddle ? value == middleAuto : canBeAuto && value < leastSetValue) return automatic;
    const double perUnit = maximum - minimum > 4 ? 1e4 : 1e6;
    return std::round((minimum + value * (maximum - minimum)) * perUnit) / perUnit;
}

void HostParameter::setValue(float value) {
    if (!std::isfinite(value)) return;
    const float step = std::abs(normalised - value);
    if (autoInMiddle && value == middleAuto && step > 0 && step < passingStep) value = 0.5f;
    const double amount = denormalise(juce::jlimit(0.0f, 1.0f, value));
    normalised = steps > 0 ? normalise(amount) : juce::jlimit(0.0f, 1.0f, value);
    shown = shared = amount;
}

void HostParameter::change(float value) {
    beginChangeGesture();
    setValueNotifyingHost(value);
    endChangeGesture();
}

void HostParameter::follow() {
    const double now = shared;
    const double before = shown.exchange(now);
    if (now == before || (std::isnan(now) && std::isnan(before))) return;
    normalised = normalise(now);
    sendValueChangedMessageToListeners(normalised);
}

int HostParameter::getNumSteps() const {
    return steps > 0 ? steps + 1 : juce::AudioProcessor::getDefaultNumParameterSteps();
}

juce::String HostParameter::getText(float value, int) const {
    const double amount = denormalise(value);
    if (std::isnan(amount)) return "auto";
    if (steps > 0)
        return choices.isEmpty() ? juce::String(juce::roundToInt(amount)) : choices[juce::roundToInt(amount)];
    return juce::String(amount + 0.0, maximum - minimum > 110 ? 1 : maximum - minimum > 4 ? 2 : 3);
}

// Text that is no value changes nothing.
float HostParameter::getValueForText(const juce::String& text) const {
    const juce::String plain = text.trim().replaceCharacter(',', '.');
    if (plain.equalsIgnoreCase("auto")) return getDefaultValue();
    if (choices.contains(plain, true)) return normalise(choices.indexOf(plain, true));
    if (!plain.initialSectionContainingOnly("+-.0123456789").containsAnyOf("0123456789")) return getValue();
    const double amount = plain.getDoubleValue() / (unit == "s" && plain.endsWithIgnoreCase("ms") ? 1000 : 1);
    return normalise(kind == "angle" && std::abs(amount) > 180 ? std::remainder(amount, 360.0) : amount);
}

} // namespace ambulo
