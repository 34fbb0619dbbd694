// An editor's column of controls, built from the parameters' declarations.
#pragma once

#include "rows.h"

namespace ambulo {

class ControlPanel final : public juce::Component {
public:
    explicit ControlPanel(Plugin& plugin);

    int selectedSource() const { return source; }
    void selectSource(int number);
    void show(const juce::var& state);
    void paint(juce::Graphics& g) override;
    void resized() override;

private:
    void build();
    Row* rowFor(const juce::String& id);
    // A run of rows that are idle for one reason has that reason under its last.
    bool endsRun(int row) const;

    Plugin& plugin;
    int source = 1;
    juce::OwnedArray<Row> rows;
    // By row; empty for one that works.
    juce::StringArray reasons;
};

} // namespace ambulo
