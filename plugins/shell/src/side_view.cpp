// The room from its right-hand side: the front is at the right. Dragging sets heights.
#include "plan_view.h"

#include <set>

namespace ambulo {
namespace {

class SideView final : public View {
public:
    using View::View;

    void show(const juce::var& latest, const juce::var& changes) override {
        state = latest;
        if (changes.hasProperty("listenerGrid") || changes.hasProperty("sourceGrid")) {
            // Points behind one another are one dot.
            gridPoints.clear();
            for (const char* grid : {"listenerGrid", "sourceGrid"}) {
                for (const juce::var& point : items(state[grid]["points"]))
                    gridPoints.insert({static_cast<double>(point[0]), 0, static_cast<double>(point[2])});
            }
        }
        if (std::exchange(drawnSelection, selectedSource) != selectedSource || changesMoreThan(changes, {"yawDeg"}))
            repaint();
    }

    void paint(juce::Graphics& g) override {
        if (!state.hasProperty("stage")) return;
        const Extent room = extentOf(state["stage"]["room"]);
        const juce::Rectangle<float> area = getLocalBounds().toFloat().reduced(8);
        drawText(g, "From the side; front is right", area.withHeight(22), colours::faint);
        drawText(g, facts(room), area.withTop(area.getBottom() - 18), colours::text);
        if (state["walls"].size() > 0) {
            g.setColour(colours::faint);
            g.drawRect(juce::Rectangle<float>(at(room.low), at(room.high)).expanded(1), 2.0f);
        }
        for (const Place& point : gridPoints) drawDot(g, at(point), 1.2f, colours::faint);
        for (const juce::var& other : items(state["company"]["others"]))
            drawMark(g, at(placeOf(other["position"])), 0, colours::other, false, radius);
        for (int number : numbers()) {
            const Point place = at(positionOf(state, number));
            if (number > 0) drawMark(g, place, number, colours::source, number == selectedSource, radius);
            if (number == 0) drawDot(g, place, radius, colours::accent);
            if (number == 0) drawDot(g, place, 3, colours::window);
        }
    }

    void mouseDown(const juce::MouseEvent& event) override {
        if (!state.hasProperty("stage")) return;
        std::optional<int> grabbed;
        for (int number : numbers()) {
            if (event.position.getDistanceFrom(at(positionOf(state, number))) < 1.5f * radius) grabbed = number;
        }
        if (!grabbed.has_value() || state["idle"].hasProperty(*grabbed > 0 ? "source.z" : "z")) return;
        if (*grabbed > 0) selectSource(*grabbed);
        mover.emplace(plugin, state, *grabbed).touch(2);
    }

    void mouseDrag(const juce::MouseEvent& event) override {
        const Extent room = extentOf(state["stage"]["room"]);
        const float y = getLocalBounds().toFloat().getConstrainedPoint(event.position).y;
        if (mover.has_value()) mover->moveTo(2, room.low[2] + (at(room.low).y - y) / scale(room));
    }

    void mouseUp(const juce::MouseEvent&) override { mover.reset(); }

private:
    static constexpr float radius = 7;

    // In the order of drawing, the chosen source last.
    std::vector<int> numbers() const {
        std::vector<int> all{0};
        for (const juce::var& source : items(state["company"]["own"])) {
            if (static_cast<int>(source["number"]) != selectedSource) all.push_back(source["number"]);
        }
        all.push_back(selectedSource);
        return all;
    }

    juce::String facts(const Extent& room) const {
        if (state["walls"].size() == 0) return "The scene has no walls.";
        const juce::String times = " " + juce::String::charToString(0xd7) + " ";
        const double seconds = state["stage"]["reverbSeconds"];
        return juce::String(room.size(0), 1) + times + juce::String(room.size(1), 1) + times +
               juce::String(room.size(2), 1) + " m" + (seconds > 0 ? ", rings " + juce::String(seconds, 1) + " s" : "");
    }

    juce::Rectangle<float> plot() const { return getLocalBounds().toFloat().reduced(14, 36); }

    double scale(const Extent& room) const {
        return std::min(plot().getWidth() / std::max(1.0, room.size(0)),
                        plot().getHeight() / std::max(1.0, room.size(2)));
    }

    Point at(const Place& place) const {
        const Extent room = extentOf(state["stage"]["room"]);
        const auto pixels = [&](size_t axis) {
            return static_cast<float>((place[axis] - room.low[axis] - room.size(axis) / 2) * scale(room));
        };
        return plot().getCentre().translated(pixels(0), -pixels(2));
    }

    std::set<Place> gridPoints;
    std::optional<Mover> mover;
    int drawnSelection = 0;
};

} // namespace

std::unique_ptr<View> makeSideView(Plugin& plugin) { return std::make_unique<SideView>(plugin); }

} // namespace ambulo
