// The editor's part in remote control: a field for each OSC setting, and a display of what arrives.
#pragma once

#include "look.h"
#include "plugin.h"

namespace ambulo {

// Takes a setting as text. Java checks it, and the editor's status line says what is wrong.
class OscField final : public juce::Label {
public:
    OscField(Plugin& plugin, const juce::var& declaration);
    void show(const juce::var& state);

private:
    const juce::Identifier id;
    const juce::String usual;
    bool isSet = false;

    void editorShown(juce::TextEditor* editor) override;
};

// Offers the shipped profiles, and takes a file's name as text.
class ProfileField final : public juce::ComboBox {
public:
    ProfileField(Plugin& plugin, const juce::var& declaration);
    void show(const juce::var& state);

private:
    const juce::Identifier id;
    juce::var shown;
};

// The port, a lamp, and a line on the tracker.
class OscStrip final : public juce::Component {
public:
    explicit OscStrip(Plugin& plugin);
    void show(const juce::var& state);
    void paint(juce::Graphics& g) override;
    void resized() override;

private:
    OscField port;
    juce::String summary;
    juce::Colour lamp;
};

} // namespace ambulo
