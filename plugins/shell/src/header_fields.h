// The preset and the group, at the top of an editor.
#pragma once

#include "look.h"
#include "plugin.h"

namespace ambulo {

// Names a preset only while the settings are still that preset's.
class PresetBox final : public juce::ComboBox {
public:
    explicit PresetBox(Plugin& owner) : plugin(owner) {
        setTitle("Preset");
        setTooltip("A preset changes only what it names. Default makes the plug-in as new.");
        setTextWhenNothingSelected("Your own settings");
        for (int i = 0; i < plugin.getNumPrograms() && plugin.failure().isEmpty(); i++)
            addItem(plugin.getProgramName(i), i + 1);
        onChange = [this] {
            if (getSelectedItemIndex() < 0) return;
            plugin.setCurrentProgram(getSelectedItemIndex());
            plugin.updateHostDisplay(juce::AudioProcessor::ChangeDetails().withProgramChanged(true));
        };
    }

    // Only a change is shown, so that a choice is not undone before it has been passed on.
    void show(const juce::var& state) {
        const int id = static_cast<bool>(state["presetHolds"]) ? plugin.getCurrentProgram() + 1 : 0;
        if (!isPopupActive() && std::exchange(shownId, id) != id) setSelectedId(id, juce::dontSendNotification);
    }

private:
    Plugin& plugin;
    int shownId = 0;
};

class GroupField final : public juce::Component {
public:
    explicit GroupField(Plugin& plugin) {
        name.setTitle("Group");
        name.setTooltip("Plug-ins with the same name here share one listener, one head and one room. A newcomer takes "
                        "them over from those in the group.");
        name.setEditable(true);
        name.setColour(juce::Label::backgroundColourId, colours::field);
        name.onEditorShow = [this] {
            if (!isSet) name.getCurrentTextEditor()->clear();
        };
        name.onTextChange = [this, &plugin] { plugin.ask("set", {{"id", "group"}, {"text", name.getText()}}); };
        addAndMakeVisible(name);
    }

    void show(const juce::var& state) {
        if (name.isBeingEdited()) return;
        isSet = state["own"].hasProperty("group");
        name.setText(isSet ? state["own"]["group"].toString() : "none", juce::dontSendNotification);
        name.setColour(juce::Label::textColourId, isSet ? colours::other : colours::faint);
    }

    void paint(juce::Graphics& g) override { drawText(g, "Group", getLocalBounds().toFloat(), colours::faint, 14); }
    void resized() override { name.setBounds(getLocalBounds().withTrimmedLeft(48)); }

private:
    juce::Label name;
    bool isSet = false;
};

} // namespace ambulo
