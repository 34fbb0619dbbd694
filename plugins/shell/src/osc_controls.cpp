#include "osc_controls.h"

namespace ambulo {
namespace {
constexpr int titleWidth = 66, portWidth = 58, lampWidth = 22;
} // namespace

OscField::OscField(Plugin& plugin, const juce::var& declaration)
    : id(declaration.getProperty("id", "none").toString()), usual(declaration["usual"].toString()) {
    setTitle(declaration["name"].toString());
    setTooltip(declaration["description"].toString());
    setEditable(true);
    setColour(backgroundColourId, colours::field);
    onTextChange = [this, &plugin] { plugin.ask("set", {{"id", id.toString()}, {"text", getText()}}); };
}

void OscField::show(const juce::var& state) {
    if (isBeingEdited()) return;
    isSet = state["osc"]["settings"].hasProperty(id);
    setText(isSet ? state["osc"]["settings"][id].toString() : usual, juce::dontSendNotification);
    setColour(textColourId, isSet ? colours::text : colours::faint);
}

// What stands for the default is no text to edit.
void OscField::editorShown(juce::TextEditor* editor) {
    if (!isSet) editor->clear();
}

ProfileField::ProfileField(Plugin& plugin, const juce::var& declaration) : id(declaration["id"].toString()) {
    setEditableText(true);
    setTextWhenNothingSelected("none");
    addItem("none", 1);
    for (const juce::var& name : items(declaration["choices"])) addItem(name.toString(), getNumItems() + 1);
    onChange = [this, &plugin] {
        plugin.ask("set", {{"id", id.toString()}, {"text", getText() == "none" ? juce::String() : getText()}});
        shown = true;
    };
}

// Only a change is shown, so that typing is not disturbed.
void ProfileField::show(const juce::var& state) {
    const juce::var& now = state["osc"]["settings"][id];
    if (!now.equalsWithSameType(shown)) setText(now.toString(), juce::dontSendNotification);
    shown = now;
}

OscStrip::OscStrip(Plugin& plugin)
    : port(plugin, plugin.oscSettings().size() > 0 ? plugin.oscSettings()[0] : juce::var()) {
    addAndMakeVisible(port);
}

void OscStrip::show(const juce::var& state) {
    port.show(state);
    const juce::String condition = state["osc"]["condition"].toString();
    const auto before = std::pair(summary, lamp);
    summary = condition == "off" ? juce::String() : state["osc"]["summary"].toString();
    lamp = condition == "active"   ? colours::good
           : condition == "silent" ? colours::warning
           : condition == "failed" ? colours::error
                                   : colours::field;
    if (before != std::pair(summary, lamp)) repaint();
}

void OscStrip::paint(juce::Graphics& g) {
    juce::Rectangle<float> area = getLocalBounds().toFloat();
    drawText(g, "OSC port", area.removeFromLeft(titleWidth), colours::faint, 14);
    area.removeFromLeft(portWidth);
    g.setColour(lamp);
    g.fillEllipse(area.removeFromLeft(lampWidth).withSizeKeepingCentre(10, 10));
    drawLines(g, summary, area, colours::faint, 13, 3);
}

void OscStrip::resized() { port.setBounds(titleWidth, (getHeight() - 24) / 2, portWidth, 24); }

} // namespace ambulo
