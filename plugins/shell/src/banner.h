// Takes the picture's place, in large words, while the track is too narrow.
#pragma once

#include "look.h"

namespace ambulo {

class Banner final : public juce::Component {
public:
    void show(const juce::var& state) {
        const Words latest{state["remedy"].toString(), state["route"].toString()};
        setVisible(latest.first.isNotEmpty());
        if (std::exchange(words, latest) != latest) repaint();
    }

    void paint(juce::Graphics& g) override {
        g.fillAll(colours::window);
        juce::Rectangle<float> area = getLocalBounds().toFloat().reduced(36, 0);
        area = area.withSizeKeepingCentre(area.getWidth(), 300);
        drawLines(g, "Give this track more channels", area.removeFromTop(70), colours::warning, 32, 2,
                  juce::Justification::centred);
        drawLines(g, words.second, area.removeFromBottom(50), colours::faint, 18, 2, juce::Justification::centred);
        drawLines(g, words.first.replace(". ", ".\n"), area, colours::text, 20, 8, juce::Justification::centred);
    }

private:
    using Words = std::pair<juce::String, juce::String>;
    Words words;
};

} // namespace ambulo
