// A floor from above, with a listener and sources to drag: x is up the screen and y to the left.
#pragma once

#include "view.h"

namespace ambulo {

using Point = juce::Point<float>;

// A source's mark, as the plan, the side view and the table have it. Another plug-in's has no number.
void drawMark(juce::Graphics& g, Point place, int number, juce::Colour colour, bool selected, float radius = 10);

class PlanView : public View {
public:
    explicit PlanView(Plugin& owner);

    void show(const juce::var& latest, const juce::var& changes) override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void mouseUp(const juce::MouseEvent&) override;
    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;

protected:
    // The radius of the most that is drawn round a source.
    static constexpr float patternPixels = 38;

    virtual std::vector<Place> placesToFit() const = 0;
    virtual void drawUnder(juce::Graphics& g) = 0;
    virtual juce::String caption() const = 0;
    virtual juce::Colour colourOf(int number) const = 0;
    virtual bool isShown(int number) const { return number == selectedSource || names.count(number) > 0; }
    // Whether lines run from the listener or the sources to other places.
    virtual bool marksAreJoined() const { return true; }
    // What the picture depends on besides Java's state.
    virtual std::vector<double> ownValues() const {
        return {static_cast<double>(selectedSource), mover.has_value() ? 1.0 : 0.0};
    }

    bool sourcesMove() const {
        return !state["idle"].hasProperty("source.x") || !state["idle"].hasProperty("source.y");
    }
    bool listenerMoves() const { return !state["idle"].hasProperty("x") || !state["idle"].hasProperty("y"); }
    // The listener's, and then those of the sources that are shown.
    std::vector<Place> marks() const;
    Point at(const Place& place) const;
    float scale() const { return fitted.pixelsPerMetre * zoom; }

private:
    // The place in the middle of the picture, as x and y, and the size of a metre, before any zoom.
    struct Frame {
        Point middle;
        float pixelsPerMetre = 1;
        bool operator!=(const Frame& other) const {
            return middle != other.middle || pixelsPerMetre != other.pixelsPerMetre;
        }
    };

    bool hasNose() const { return state.hasProperty("yawDeg") && !state["idle"].hasProperty("yaw"); }
    Point nose() const;
    Point centre() const { return getLocalBounds().toFloat().getCentre().translated(0, 8); }
    // The floor's x and y under a pixel.
    Point floorAt(Point pixel) const;
    void fit();
    void zoomBy(float factor, Point about);
    int markAt(Point pixel) const;
    void drawFloor(juce::Graphics& g);
    void drawSource(juce::Graphics& g, int number);
    void drawListener(juce::Graphics& g);

    Frame fitted;
    float zoom = 1;
    // In metres, as the middle is.
    Point shift;
    std::optional<Point> floorHeld;
    std::optional<Mover> mover;
    std::optional<Gesture> turning;
    std::map<int, juce::String> names;
    std::vector<Place> drawnMarks;
    std::vector<double> own;
    juce::TextButton zoomIn{"+"}, zoomOut{"-"}, zoomToFit{"Fit"};
};

} // namespace ambulo
