// The lines of an editor's column of controls.
#pragma once

#include "look.h"
#include "mover.h"

namespace ambulo {

struct Row : juce::Component, juce::SettableTooltipClient {
    virtual void show(const juce::var&) {}
    // Why its control can do nothing, or empty.
    virtual void setIdle(const juce::String&) {}
    // The name under which Java gives that reason.
    juce::String idleId;
};

// A name at the left and one control at the right.
template <typename Control> struct Labelled : Row {
    static constexpr int labelWidth = 124;

    template <typename... Args>
    Labelled(juce::String text, juce::String tip, Args&... args)
        : title(std::move(text)), help(std::move(tip)), control(args...) {
        addAndMakeVisible(control);
        control.setTitle(title);
        control.setTooltip(help);
        setTooltip(help);
    }
    void paint(juce::Graphics& g) override {
        drawLines(g, title, getLocalBounds().toFloat().withWidth(labelWidth - 4), colours::text, 14, 1);
    }
    void resized() override { control.setBounds(getLocalBounds().withTrimmedLeft(labelWidth).reduced(0, 2)); }
    // A greyed control still works, so that a value which is left in it can be taken out.
    void setIdle(const juce::String& reason) override {
        setAlpha(reason.isEmpty() ? 1.0f : 0.38f);
        setTooltip(reason.isEmpty() ? help : reason + ". " + help);
        control.setTooltip(getTooltip());
    }

    const juce::String title, help;
    Control control;
};

// A slider for any number. In place of auto it shows the value in force, where the editor knows that.
Row* makeSliderRow(Plugin& plugin, HostParameter& parameter, int source);
// A slider that spans the room along one axis, for a source or, with 0, for the listener.
Row* makePlaceRow(Plugin& plugin, int number, size_t axis);
Row* makeFileRow(Plugin& plugin, const juce::String& id);

// A source's parameters are shown under its name.
inline juce::String titleOf(const HostParameter& parameter) {
    return parameter.id.startsWith("source") ? parameter.title.fromLastOccurrenceOf(" ", false, false)
                                             : parameter.title;
}

} // namespace ambulo
