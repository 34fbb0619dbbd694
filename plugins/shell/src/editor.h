// The window that all the plug-ins share: a picture, the controls, meters, and a line that says what is going on.
// Each part is drawn again only when it has changed.
#pragma once

#include "banner.h"
#include "control_panel.h"
#include "header_fields.h"
#include "osc_controls.h"
#include "view.h"

namespace ambulo {

class Editor final : public juce::AudioProcessorEditor,
                     public juce::TooltipClient,
                     public juce::FileDragAndDropTarget,
                     private juce::Timer {
public:
    explicit Editor(Plugin& plugin);
    ~Editor() override;

    void paint(juce::Graphics& g) override;
    void resized() override;
    // The whole of a message that the footer has no room for.
    juce::String getTooltip() override;
    bool isInterestedInFileDrag(const juce::StringArray& files) override;
    void filesDropped(const juce::StringArray& files, int, int) override;

private:
    using Levels = std::array<float, Plugin::mostChannels>;

    // The line in the footer, with a bar during a load.
    struct Status {
        juce::String text;
        juce::Colour colour;
        std::optional<float> progress;
        bool operator==(const Status& other) const {
            return text == other.text && colour == other.colour && progress == other.progress;
        }
    };

    void timerCallback() override;
    void showMeters();
    Status currentStatus() const;
    juce::Rectangle<int> footerArea() const;
    juce::Rectangle<int> statusArea() const;
    juce::Rectangle<int> inputMeterArea() const;
    juce::Rectangle<int> outputMeterArea() const;
    void drawStatus(juce::Graphics& g, juce::Rectangle<float> area) const;

    Plugin& plugin;
    Look look;
    juce::var state;
    std::unique_ptr<View> view;
    ControlPanel panel;
    OscStrip osc;
    juce::Viewport scroller;
    PresetBox presets;
    GroupField group;
    Banner banner;
    juce::TooltipWindow tooltips{this};
    Levels inputLevels{}, outputLevels{};
    std::pair<int, int> channelCounts;
    Status status;
    float load = 0;
    unsigned frame = 0;
};

} // namespace ambulo
