// An editor's column of controls, built from the parameters' declarations.
#pragma once

#include "look.h"
#include "plugin.h"

namespace ambulo {

// The sound files that the core reads.
inline constexpr const char* soundFiles =
    "*.wav;*.bwf;*.rf64;*.amb;*.w64;*.aif;*.aiff;*.aifc;*.caf;*.flac;*.ogg;*.oga;*.mp3";

class ControlPanel final : public juce::Component {
public:
    // One line of the column.
    struct Row : juce::Component, juce::SettableTooltipClient {
        virtual void show(const juce::var&) {}
    };

    explicit ControlPanel(Plugin& plugin);

    int selectedSource() const { return source; }
    void selectSource(int number);
    void show(const juce::var& state);
    void resized() override;

private:
    void build();

    Plugin& plugin;
    int source = 1;
    juce::OwnedArray<Row> rows;
};

} // namespace ambulo
