// The one visual style of the four editors.
#pragma once

#include <juce_audio_processors/juce_audio_processors.h>

namespace ambulo {

namespace colours {
inline const juce::Colour window{0xff15191e}, panel{0xff1e242b}, field{0xff2b333d}, line{0xff46525f}, faint{0xff8b98a6},
    text{0xffe4e9ee};
inline const juce::Colour accent{0xff4fc3f7}, source{0xffffa657}, good{0xff7bd88f}, warning{0xfff2cc60},
    error{0xffff7b72};

// Neighbouring numbers get hues far apart.
inline juce::Colour ofCluster(int number) {
    return juce::Colour::fromHSV(std::fmod(0.381966f * static_cast<float>(number), 1.0f), 0.6f, 0.97f, 1);
}
} // namespace colours

class Look final : public juce::LookAndFeel_V4 {
public:
    Look()
        : LookAndFeel_V4({colours::window, colours::field, colours::panel, colours::field, colours::text,
                          colours::accent, colours::text, colours::line, colours::text}) {

        setColour(juce::ScrollBar::thumbColourId, colours::line);
    }

    juce::Font getLabelFont(juce::Label&) override { return 14.0f; }
    juce::Font getComboBoxFont(juce::ComboBox&) override { return 14.0f; }
    juce::Font getTextButtonFont(juce::TextButton&, int) override { return 14.0f; }

    // A bar that fills from its zero, so that a signed value reads at a glance.
    void drawLinearSlider(juce::Graphics& g, int x, int y, int width, int height, float position, float, float,
                          juce::Slider::SliderStyle, juce::Slider& slider) override {
        const juce::Rectangle<float> track =
            juce::Rectangle<int>(x, y, width, height).toFloat().withSizeKeepingCentre(static_cast<float>(width), 5);
        const float zero = track.getX() + track.getWidth() * static_cast<float>(slider.getProperties()["zero"]);
        const bool unset = slider.getProperties()["unset"];
        g.setColour(colours::field);
        g.fillRoundedRectangle(track, 2.5f);
        g.setColour(unset ? colours::faint : colours::accent);
        if (!unset) g.fillRect(track.withLeft(std::min(zero, position)).withRight(std::max(zero, position)));
        g.fillEllipse(juce::Rectangle<float>(11, 11).withCentre({position, track.getCentreY()}));
    }
};

inline void drawText(juce::Graphics& g, const juce::String& text, juce::Rectangle<float> area, juce::Colour colour,
                     float size = 13, juce::Justification placing = juce::Justification::centredLeft) {
    g.setColour(colour);
    g.setFont(size);
    g.drawText(text, area, placing);
}

inline void drawDot(juce::Graphics& g, juce::Point<float> centre, float radius, juce::Colour colour) {
    g.setColour(colour);
    g.fillEllipse(juce::Rectangle<float>(2 * radius, 2 * radius).withCentre(centre));
}

// The items of a list from Java; none if it is absent.
inline juce::Array<juce::var> items(const juce::var& list) {
    return list.isArray() ? *list.getArray() : juce::Array<juce::var>();
}

} // namespace ambulo
