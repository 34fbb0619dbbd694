// The HRTF in use: where it was measured, and what the decoder makes of a source at the left.
#include "view.h"

namespace ambulo {
namespace {

using Area = juce::Rectangle<float>;

class BinauralView final : public View {
public:
    using View::View;

    void paint(juce::Graphics& g) override {
        if (!state.hasProperty("facts")) return;
        Area area = getLocalBounds().toFloat().reduced(14, 8);
        drawText(g, "Order " + state["order"].toString(), area.withHeight(22), colours::faint, 15,
                 juce::Justification::centredRight);
        drawText(g, lastName(state["name"]), area.removeFromTop(22).withTrimmedRight(70), colours::text, 15);
        drawText(g, state["facts"], area.removeFromTop(20), colours::faint);
        drawDirections(
            g, frame(g, area.removeFromTop(area.getHeight() / 2), "Measured directions, by azimuth and elevation"));
        drawResponses(g, frame(g, area, "Decoded source at the left, in dB: left ear green, right ear orange"));
    }

private:
    static Area frame(juce::Graphics& g, Area area, const char* title) {
        drawText(g, title, area.removeFromTop(32).withTrimmedTop(10), colours::text);
        const Area plot = area.withTrimmedLeft(32).withTrimmedBottom(18).withTrimmedRight(12).withTrimmedTop(4);
        g.setColour(colours::panel);
        g.fillRect(plot);
        return plot;
    }

    static void markAcross(juce::Graphics& g, Area plot, float part, const juce::String& label) {
        const float y = plot.getRelativePoint(0.0f, part).y;
        g.setColour(colours::field);
        g.drawHorizontalLine(juce::roundToInt(y), plot.getX(), plot.getRight());
        drawText(g, label, {plot.getX() - 34, y - 8, 28, 16}, colours::faint, 12, juce::Justification::centredRight);
    }

    static void markUpright(juce::Graphics& g, Area plot, float part, const juce::String& label) {
        const float x = plot.getRelativePoint(part, 0.0f).x;
        g.setColour(colours::field);
        g.drawVerticalLine(juce::roundToInt(x), plot.getY(), plot.getBottom());
        drawText(g, label, {x - 25, plot.getBottom() + 2, 50, 16}, colours::faint, 12, juce::Justification::centred);
    }

    void drawDirections(juce::Graphics& g, Area plot) {
        for (int i = 0; i <= 4; i++) {
            markAcross(g, plot, static_cast<float>(i) / 4, juce::String(90 - 45 * i));
            markUpright(g, plot, static_cast<float>(i) / 4,
                        juce::StringArray{"back", "left", "front", "right", "back"}[i]);
        }
        g.setColour(colours::accent.withAlpha(0.8f));
        for (const juce::var& direction : items(state["directions"])) {
            g.fillRect(Area(2, 2).withCentre(plot.getRelativePoint(0.5f - static_cast<float>(direction[0]) / 360,
                                                                   0.5f - static_cast<float>(direction[1]) / 180)));
        }
    }

    void drawResponses(juce::Graphics& g, Area plot) {
        const auto across = [](float hz) { return std::log(hz / 100) / std::log(205.0f); };
        for (int i = 0; i <= 5; i++) markAcross(g, plot, static_cast<float>(i) / 5, juce::String(20 - 10 * i));
        for (int hz : {100, 300, 1000, 3000, 10000, 20000})
            markUpright(g, plot, across(static_cast<float>(hz)),
                        hz < 1000 ? juce::String(hz) : juce::String(hz / 1000) + "k");
        for (int ear = 0; ear < 2; ear++) {
            juce::Path curve;
            for (int i = 0; i < state["hz"].size(); i++) {
                const auto point = plot.getRelativePoint(
                    across(state["hz"][i]),
                    juce::jlimit(0.0f, 1.0f, (20 - static_cast<float>(state["earsDb"][ear][i])) / 50));
                i == 0 ? curve.startNewSubPath(point) : curve.lineTo(point);
            }
            g.setColour(ear == 0 ? colours::good : colours::source);
            g.strokePath(curve, juce::PathStrokeType(2));
        }
    }
};

} // namespace

std::unique_ptr<View> makeBinauralView(Plugin& plugin) { return std::make_unique<BinauralView>(plugin); }

} // namespace ambulo
