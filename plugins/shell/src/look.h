// The one visual style of the editors.
#pragma once

#include <juce_audio_processors/juce_audio_processors.h>

namespace ambulo {

namespace colours {
inline const juce::Colour window{0xff15191e}, panel{0xff1e242b}, field{0xff2b333d}, line{0xff46525f}, faint{0xff8b98a6},
    text{0xffe4e9ee};
inline const juce::Colour accent{0xff4fc3f7}, source{0xffffa657}, other{0xffc3a6ff}, good{0xff7bd88f},
    warning{0xfff2cc60}, error{0xffff7b72};

// Neighbouring numbers get hues far apart.
inline juce::Colour ofCluster(int number) {
    return juce::Colour::fromHSV(std::fmod(0.381966f * static_cast<float>(number), 1.0f), 0.6f, 0.97f, 1.0f);
}
} // namespace colours

// Fonts are made and text is measured only here, since JUCE 7 and 8 each refuse the other's way.
inline juce::Font fontOf(float size) {
#if JUCE_MAJOR_VERSION >= 8
    return juce::Font(juce::FontOptions(size));
#else
    return juce::Font(size);
#endif
}

inline float widthOf(const juce::String& text, float size) {
#if JUCE_MAJOR_VERSION >= 8
    return juce::GlyphArrangement::getStringWidth(fontOf(size), text);
#else
    return fontOf(size).getStringWidthFloat(text);
#endif
}

class Look final : public juce::LookAndFeel_V4 {
public:
    Look()
        : LookAndFeel_V4({colours::window, colours::field, colours::panel, colours::field, colours::text,
                          colours::accent, colours::text, colours::line, colours::text}) {
        setColour(juce::ScrollBar::thumbColourId, colours::line);
        setColour(juce::TooltipWindow::backgroundColourId, colours::field);
        setColour(juce::TooltipWindow::outlineColourId, colours::line);
    }

    juce::Font getLabelFont(juce::Label&) override { return fontOf(14); }
    juce::Font getComboBoxFont(juce::ComboBox&) override { return fontOf(14); }
    juce::Font getTextButtonFont(juce::TextButton&, int) override { return fontOf(14); }

    // A switch, with its state in a word beside it.
    void drawToggleButton(juce::Graphics& g, juce::ToggleButton& button, bool, bool) override {
        const bool on = button.getToggleState();
        juce::Rectangle<float> area = button.getLocalBounds().toFloat();
        const juce::Rectangle<float> track = area.removeFromLeft(36).withSizeKeepingCentre(32, 16);
        g.setColour(on ? colours::accent : colours::line);
        g.fillRoundedRectangle(track, 8);
        g.setColour(on ? colours::window : colours::faint);
        g.fillEllipse(track.withWidth(16).translated(on ? 16.0f : 0.0f, 0).reduced(2));
        g.setColour(colours::text);
        g.setFont(fontOf(14));
        g.drawText(on ? "On" : "Off", area.withTrimmedLeft(6), juce::Justification::centredLeft);
    }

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
    g.setFont(fontOf(size));
    g.drawText(text, area, placing);
}

inline void drawLines(juce::Graphics& g, const juce::String& text, juce::Rectangle<float> area, juce::Colour colour,
                      float size, int mostLines, juce::Justification placing = juce::Justification::centredLeft) {
    g.setColour(colour);
    g.setFont(fontOf(size));
    g.drawFittedText(text, area.toNearestInt(), placing, mostLines, 0.9f);
}

inline void drawDot(juce::Graphics& g, juce::Point<float> centre, float radius, juce::Colour colour) {
    g.setColour(colour);
    g.fillEllipse(juce::Rectangle<float>(2 * radius, 2 * radius).withCentre(centre));
}

inline juce::String degreeSign() { return juce::String::charToString(0xb0); }

// The last part of a path from any system.
inline juce::String lastName(const juce::String& path) {
    return path.replaceCharacter('\\', '/').trimCharactersAtEnd("/").fromLastOccurrenceOf("/", false, false);
}

// A scene whose file has one of the usual names is called after its folder.
inline juce::String sceneName(const juce::String& path) {
    const juce::String name = lastName(path);
    const bool usual = (name == "scene.xml" || name == "positions.csv") && name != path;
    return usual ? lastName(path.dropLastCharacters(name.length())) : name;
}

// The items of a list from Java; none if it is absent.
inline juce::Array<juce::var> items(const juce::var& list) {
    return list.isArray() ? *list.getArray() : juce::Array<juce::var>();
}

} // namespace ambulo
