// Room and Foveate from above: x is up the screen and y to the left.
#include "view.h"

namespace ambulo {
namespace {

using Point = juce::Point<float>;
// The radii of the listener's mark, and of the most that is drawn round a source.
constexpr float listenerPixels = 10, patternPixels = 38;

// A floor with a listener and sources to drag.
class PlanView : public View {
public:
    using View::View;

    // While only marks move on a still floor, only their old and new places are drawn again.
    void show(const juce::var& latest, const juce::var& changes) override {
        state = latest;
        const std::vector<double> ownBefore = std::exchange(own, ownValues());
        const bool ownChanged = own != ownBefore;
        if (!ownChanged && !changesMoreThan(changes, {})) return;
        const auto scale = std::pair(middle, pixelsPerMetre);
        if (!dragging()) fit();
        const std::vector<Point> before = std::exchange(marks, placesOfMarks());
        if (ownChanged || marksAreJoined() || changesMoreThan(changes, {"listener", "sources"}) ||
            scale != std::pair(middle, pixelsPerMetre) || before.size() != marks.size())
            return repaint();
        for (size_t i = 0; i < marks.size(); i++) {
            if (before[i] == marks[i]) continue;
            const float across = 2 * (i == 0 ? listenerPixels : patternPixels) + 4;
            for (Point place : {before[i], marks[i]})
                repaint(juce::Rectangle<float>(across, across).withCentre(place).getSmallestIntegerContainer());
        }
    }

    void resized() override {
        fit();
        marks = placesOfMarks();
    }

    void paint(juce::Graphics& g) override {
        if (!state.hasProperty("listener")) return;
        drawFloor(g);
        drawUnder(g);
        for (int number = state["sources"].size(); number >= 1; number--) {
            if (isShown(number) && number != selectedSource) drawSource(g, number);
        }
        drawSource(g, selectedSource);
        const Point listener = at(state["listener"]);
        drawDot(g, listener, listenerPixels, colours::accent);
        drawDot(g, listener, 4, colours::window);
        drawText(g, caption(), getLocalBounds().toFloat().reduced(14, 8).removeFromTop(22), colours::text, 15);
    }

    void mouseDown(const juce::MouseEvent& event) override {
        if (!state.hasProperty("listener")) return;
        int grabbed = 0;
        float nearest = std::min(16.0f, event.position.getDistanceFrom(at(state["listener"])));
        for (int number = 1; number <= state["sources"].size() && sourcesMove(); number++) {
            const float distance = event.position.getDistanceFrom(at(source(number)["position"])) -
                                   (number == selectedSource ? 0.5f : 0.0f);
            if (!isShown(number) || distance >= nearest) continue;
            nearest = distance;
            grabbed = number;
        }
        // With nothing under the pointer, what can move in this scene jumps there.
        if (grabbed == 0 && !listenerMoves()) grabbed = selectedSource;
        if (grabbed > 0 ? !sourcesMove() : !listenerMoves()) return;
        if (grabbed > 0) selectSource(grabbed);
        const juce::String prefix = grabbed > 0 ? "source" + juce::String(grabbed) + "." : "";
        beginDrag(prefix + "x", prefix + "y");
    }

    void mouseDrag(const juce::MouseEvent& event) override {
        const Point offset =
            (getLocalBounds().toFloat().getConstrainedPoint(event.position) - centre()) / pixelsPerMetre;
        dragTo(middle.x - offset.y, middle.y - offset.x);
    }

protected:
    virtual juce::Array<juce::var> placesToFit() const = 0;
    virtual void drawUnder(juce::Graphics& g) = 0;
    virtual juce::String caption() const = 0;
    virtual juce::Colour colourOf(int number) const = 0;
    virtual bool isShown(int number) const {
        return number == selectedSource || static_cast<bool>(source(number)["placed"]);
    }
    virtual bool sourcesMove() const { return true; }
    virtual bool listenerMoves() const { return true; }
    // Whether lines run from the listener or the sources to other places.
    virtual bool marksAreJoined() const { return true; }
    // What the picture depends on besides Java's state.
    virtual std::vector<double> ownValues() const {
        return {static_cast<double>(selectedSource), static_cast<double>(plugin.meters.inputCount),
                dragging() ? 1.0 : 0.0};
    }

    juce::var source(int number) const { return state["sources"][number - 1]; }
    Point at(float x, float y) const { return centre() + Point(middle.y - y, middle.x - x) * pixelsPerMetre; }
    Point at(const juce::var& place) const { return at(place[0], place[1]); }

private:
    Point centre() const { return getLocalBounds().toFloat().getCentre().translated(0, 8); }

    // The listener's first.
    std::vector<Point> placesOfMarks() const {
        if (!state.hasProperty("listener")) return {};
        std::vector<Point> places{at(state["listener"])};
        for (int number = 1; number <= state["sources"].size(); number++) {
            if (isShown(number)) places.push_back(at(source(number)["position"]));
        }
        return places;
    }

    void fit() {
        if (!state.hasProperty("listener") || getWidth() == 0) return;
        juce::Array<Point> points;
        for (const juce::var& place : placesToFit()) points.add({place[0], place[1]});
        const auto box = juce::Rectangle<float>::findAreaContainingPoints(points.begin(), points.size());
        middle = box.getCentre();
        pixelsPerMetre = std::min((static_cast<float>(getHeight()) - 130) / std::max(2.0f, box.getWidth()),
                                  (static_cast<float>(getWidth()) - 110) / std::max(2.0f, box.getHeight()));
    }

    void drawFloor(juce::Graphics& g) {
        const float step = std::pow(10.0f, std::ceil(std::log10(24 / pixelsPerMetre) + 0.01f));
        const int lines =
            static_cast<int>(static_cast<float>(std::max(getWidth(), getHeight())) / (pixelsPerMetre * step) / 2) + 1;
        g.setColour(colours::panel);
        for (int i = -lines; i <= lines; i++) {
            const Point crossing = at((std::round(middle.x / step) + static_cast<float>(i)) * step,
                                      (std::round(middle.y / step) + static_cast<float>(i)) * step);
            g.drawHorizontalLine(juce::roundToInt(crossing.y), 0, static_cast<float>(getWidth()));
            g.drawVerticalLine(juce::roundToInt(crossing.x), 0, static_cast<float>(getHeight()));
        }
        drawText(g, "Front is up. Squares are " + juce::String(step) + " m.",
                 getLocalBounds().toFloat().reduced(14, 8).removeFromBottom(18), colours::faint);
    }

    void drawSource(juce::Graphics& g, int number) {
        const Point place = at(source(number)["position"]);
        if (number == selectedSource) drawDot(g, place, 12, colours::text);
        drawDot(g, place, 10, colourOf(number));
        drawText(g, juce::String(number), juce::Rectangle<float>(22, 20).withCentre(place), colours::window, 12,
                 juce::Justification::centred);
    }

    Point middle;
    float pixelsPerMetre = 1;
    std::vector<Point> marks;
    std::vector<double> own;
};

class RoomView final : public PlanView {
public:
    explicit RoomView(Plugin& owner) : PlanView(owner) {
        for (const juce::AudioProcessorParameter* each : plugin.getParameters()) {
            const auto* parameter = static_cast<const HostParameter*>(each);
            if (parameter->id.endsWith(".directivity") || parameter->id.endsWith(".facing"))
                patterns.push_back(parameter);
        }
    }

private:
    bool isFree() const { return state["free"]; }
    bool hasGrid(const char* name) const { return state[name]["points"].size() > 1; }
    bool sourcesMove() const override { return isFree() || hasGrid("sourceGrid"); }
    bool listenerMoves() const override { return isFree() || hasGrid("listenerGrid"); }
    // In free rendering every connected input has a place of its own.
    bool isShown(int number) const override {
        return PlanView::isShown(number) || (isFree() && number <= plugin.meters.inputCount);
    }
    juce::Colour colourOf(int) const override { return colours::source; }
    bool marksAreJoined() const override { return hasGrid("listenerGrid") || hasGrid("sourceGrid"); }

    std::vector<double> ownValues() const override {
        std::vector<double> values = PlanView::ownValues();
        for (const HostParameter* each : patterns) values.push_back(each->getValue());
        return values;
    }

    // A grid is shown close up, since it may be a small part of its room.
    juce::Array<juce::var> placesToFit() const override {
        juce::Array<juce::var> places = items(state["listenerGrid"]["points"]);
        if (places.isEmpty()) {
            for (const juce::var& wall : items(state["walls"]))
                places.add(juce::Array<juce::var>{wall["fromX"], wall["fromY"]});
        }
        places.addArray(items(state["sourceGrid"]["points"]));
        places.add(state["listener"]);
        for (int number = 1; number <= state["sources"].size(); number++) {
            if (isFree() ? isShown(number) : number == selectedSource) places.add(source(number)["position"]);
        }
        return places;
    }

    juce::String caption() const override {
        const char* hint = sourcesMove() && listenerMoves() ? "drag the listener or a source"
                           : sourcesMove()                  ? "drag a source"
                           : listenerMoves()                ? "drag the listener"
                                                            : "nothing moves";
        const juce::String name =
            state["scenarios"].size() > 0
                ? state["scenarios"][static_cast<int>(state["scenario"])].toString()
                : state["scene"].toString().replaceCharacter('\\', '/').fromLastOccurrenceOf("/", false, false);
        return name + ", " + state["channels"].toString() + " channels: " + hint;
    }

    void drawUnder(juce::Graphics& g) override {
        drawWalls(g);
        if (hasGrid("listenerGrid")) drawGrid(g, "listener", colours::accent);
        if (hasGrid("sourceGrid")) drawGrid(g, "source", colours::source);
        for (int number = 1; number <= state["sources"].size() && isFree(); number++) {
            if (isShown(number)) drawPattern(g, number);
        }
    }

    // They stay clear of the captions above and below.
    void drawWalls(juce::Graphics& g) {
        const juce::Graphics::ScopedSaveState saved(g);
        g.reduceClipRegion(getLocalBounds().reduced(0, 34));
        g.setColour(colours::faint);
        for (const juce::var& wall : items(state["walls"]))
            g.drawLine({at(wall["fromX"], wall["fromY"]), at(wall["toX"], wall["toY"])}, 3);
    }

    // The polar pattern of a directional source whose facing is set.
    void drawPattern(juce::Graphics& g, int number) {
        const juce::String prefix = "source" + juce::String(number);
        const auto amount = static_cast<float>(plugin.parameter(prefix + ".directivity")->real());
        const auto facingDeg = static_cast<float>(plugin.parameter(prefix + ".facing")->real());
        if (amount <= 0 || std::isnan(facingDeg)) return;
        const Point place = at(source(number)["position"]);
        juce::Path pattern;
        pattern.startNewSubPath(place);
        for (int degrees = 0; degrees <= 360; degrees += 5) {
            const float offRad = juce::degreesToRadians(static_cast<float>(degrees));
            pattern.lineTo(
                place.getPointOnCircumference(patternPixels * std::abs(1 - amount + amount * std::cos(offRad)),
                                              offRad - juce::degreesToRadians(facingDeg)));
        }
        pattern.closeSubPath();
        g.setColour(colours::source.withAlpha(0.25f));
        g.fillPath(pattern);
    }

    // Points above one another share a place on the plan, and so their weight.
    void drawGrid(juce::Graphics& g, const juce::String& side, juce::Colour colour) {
        const juce::var grid = state[juce::Identifier(side + "Grid")];
        g.setColour(colours::line);
        for (const juce::var& edge : items(grid["edges"]))
            g.drawLine({at(grid["points"][static_cast<int>(edge[0])]), at(grid["points"][static_cast<int>(edge[1])])});
        for (const juce::var& point : items(grid["points"])) drawDot(g, at(point), 3.5f, colours::faint);
        std::map<std::pair<float, float>, float> weights;
        for (const juce::var& response : items(source(selectedSource)["weights"])) {
            const Point place = at(response[juce::Identifier(side)]);
            weights[{place.x, place.y}] += static_cast<float>(response["weight"]);
        }
        std::vector<Point> corners;
        for (const auto& [place, weight] : weights) corners.emplace_back(place.first, place.second);
        juce::Path cell;
        if (corners.size() == 3) cell.addTriangle(corners[0], corners[1], corners[2]);
        g.setColour(colour.withAlpha(0.16f));
        g.fillPath(cell);
        for (const auto& [place, weight] : weights) {
            const Point point(place.first, place.second);
            g.setColour(colour.withAlpha(0.6f));
            g.drawLine({point, at(side == "source" ? source(selectedSource)["position"] : state["listener"])},
                       1 + 2 * weight);
            drawDot(g, point, 4 + 7 * std::sqrt(weight), colour.withAlpha(0.55f));
            drawText(g, juce::String(weight, 2), juce::Rectangle<float>(44, 16).withPosition(point.translated(12, -22)),
                     colours::text);
        }
    }

    std::vector<const HostParameter*> patterns;
};

class FoveateView final : public PlanView {
public:
    using PlanView::PlanView;

    void show(const juce::var& latest, const juce::var& changes) override {
        clusterOf.clear();
        for (const juce::var& cluster : items(latest["clusters"])) {
            for (const juce::var& number : items(cluster["sources"])) clusterOf[number] = cluster["number"];
        }
        PlanView::show(latest, changes);
    }

private:
    bool isShown(int number) const override { return clusterOf.count(number) > 0 || PlanView::isShown(number); }
    juce::Colour colourOf(int number) const override {
        return clusterOf.count(number) > 0 ? colours::ofCluster(clusterOf.at(number)) : colours::faint;
    }

    // The same room on every side of the listener, so that the plan does not jump as one source moves.
    juce::Array<juce::var> placesToFit() const override {
        const double x = state["listener"][0], y = state["listener"][1];
        double reach = 2;
        for (int number = 1; number <= state["sources"].size(); number++) {
            const juce::var place = source(number)["position"];
            if (isShown(number))
                reach = std::max(
                    {reach, std::abs(static_cast<double>(place[0]) - x), std::abs(static_cast<double>(place[1]) - y)});
        }
        reach = std::ceil(reach);
        return {juce::Array<juce::var>{x - reach, y - reach}, juce::Array<juce::var>{x + reach, y + reach}};
    }

    juce::String caption() const override {
        const int sources = static_cast<int>(clusterOf.size()), clusters = state["clusters"].size();
        if (sources == 0) return "No source is sounding. Drag one to place it.";
        return juce::String(sources) + " sounding in " + juce::String(clusters) +
               (clusters == 1 ? " cluster: " : " clusters: ") +
               juce::String(juce::roundToInt(100 - 100.0 * clusters / sources)) + "% saved at percentile " +
               juce::String(static_cast<double>(state["percentile"]), 1);
    }

    void drawUnder(juce::Graphics& g) override {
        const Point listener = at(state["listener"]);
        const float reach = static_cast<float>(getWidth() + getHeight());
        const float focusRad =
            -std::atan2(static_cast<float>(state["focus"][1]), static_cast<float>(state["focus"][0]));
        juce::Path gaze;
        gaze.addTriangle(listener, listener.getPointOnCircumference(reach, focusRad - 0.2f),
                         listener.getPointOnCircumference(reach, focusRad + 0.2f));
        g.setColour(colours::accent.withAlpha(0.08f));
        g.fillPath(gaze);
        for (const juce::var& cluster : items(state["clusters"])) {
            float farthest = 0;
            for (const juce::var& number : items(cluster["sources"]))
                farthest = std::max(farthest, listener.getDistanceFrom(at(source(number)["position"])));
            g.setColour(colours::ofCluster(cluster["number"]).withAlpha(0.5f));
            g.drawLine({listener, listener.getPointOnCircumference(
                                      farthest, -juce::degreesToRadians(static_cast<float>(cluster["azimuth"])))},
                       1.5f);
        }
    }

    std::map<int, int> clusterOf;
};

} // namespace

std::unique_ptr<View> makeRoomView(Plugin& plugin) { return std::make_unique<RoomView>(plugin); }
std::unique_ptr<View> makeFoveateView(Plugin& plugin) { return std::make_unique<FoveateView>(plugin); }

} // namespace ambulo
