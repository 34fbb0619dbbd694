// Turns what a hand does in an editor into the host's parameters, which the host may record as automation.
#pragma once

#include "plugin.h"

namespace ambulo {

// x to the front, y to the left and z upward, in metres.
using Place = std::array<double, 3>;

struct Extent {
    Place low{}, high{};
    double size(size_t axis) const { return high[axis] - low[axis]; }
};

Place placeOf(const juce::var& list);
Extent extentOf(const juce::var& corners);

// In what follows a number is a source's, from 1, or 0 for the listener, and the state is what Java has told the
// editor.
juce::String prefixOf(int number);
Place positionOf(const juce::var& state, int number);
// What across and along span.
Extent rangeOf(const juce::var& state, int number);
// A source's azimuth and elevation in degrees and its distance, as its polar parameters count them.
Place polarOf(const juce::var& state, int number);
// In degrees; one that is unset faces the listener's home.
double facingOf(Plugin& plugin, const juce::var& state, int number);

// Begins on each parameter as that is first touched, and ends on all when it is destroyed.
class Gesture {
public:
    explicit Gesture(Plugin& owner) : plugin(owner) {}
    Gesture(const Gesture&) = delete;
    Gesture& operator=(const Gesture&) = delete;
    ~Gesture();

    HostParameter* touch(const juce::String& id);
    // A value beyond the automation lane's range goes straight to Java.
    void set(const juce::String& id, double value);

private:
    Plugin& plugin;
    std::vector<HostParameter*> touched;
};

// One gesture that moves the listener or a source. It writes across and along, unless that one is placed in metres
// already, as it is where a project has lanes for X and Y.
class Mover {
public:
    Mover(Plugin& plugin, const juce::var& state, int number);

    void touch(size_t axis);
    void moveTo(size_t axis, double metres);
    // One of the three of polarOf. The other two keep the values that they show.
    void movePolar(size_t part, double value);

private:
    juce::String idOf(size_t axis, double metres) const;
    void write(size_t axis, double metres);

    Gesture gesture;
    const juce::String prefix;
    const Extent range;
    const Place start, polarStart;
    bool walled = false, usesShares = false, leavesPolar = false;
};

} // namespace ambulo
