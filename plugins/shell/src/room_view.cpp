// Room's picture: the plan, and beside it the side view and the table of sources.
#include "grid_picture.h"

namespace ambulo {
namespace {

class RoomPlan final : public PlanView {
public:
    explicit RoomPlan(Plugin& owner) : PlanView(owner) {
        for (const juce::AudioProcessorParameter* each : plugin.getParameters()) {
            const auto* parameter = static_cast<const HostParameter*>(each);
            if (parameter->id.endsWith(".directivity") || parameter->id.endsWith(".facing"))
                patterns.push_back(parameter);
        }
    }

    void show(const juce::var& latest, const juce::var& changes) override {
        if (changes.hasProperty("listenerGrid")) listenerGrid = GridPicture(latest["listenerGrid"]);
        if (changes.hasProperty("sourceGrid")) sourceGrid = GridPicture(latest["sourceGrid"]);
        PlanView::show(latest, changes);
    }

private:
    bool isFree() const { return state["free"]; }
    juce::Colour colourOf(int) const override { return colours::source; }
    bool marksAreJoined() const override { return listenerGrid.isGrid() || sourceGrid.isGrid(); }

    std::vector<double> ownValues() const override {
        std::vector<double> values = PlanView::ownValues();
        for (const HostParameter* each : patterns) values.push_back(each->getValue());
        return values;
    }

    // Where nothing can leave a grid, that is shown close up, since it may be a small part of its room.
    std::vector<Place> placesToFit() const override {
        std::vector<Place> places = marks();
        for (const int number : {0, 1}) {
            const Extent range = rangeOf(state, number);
            places.insert(places.end(), {range.low, range.high});
        }
        return places;
    }

    juce::String caption() const override {
        const juce::String name = state["scenarios"].size() > 1
                                      ? state["scenarios"][static_cast<int>(state["scenario"])].toString()
                                      : sceneName(state["scene"]);
        return name + ", " + state["route"].toString();
    }

    void drawUnder(juce::Graphics& g) override {
        g.setColour(colours::faint);
        for (const juce::var& wall : items(state["walls"])) {
            const auto end = [&](const char* x, const char* y) {
                return at({static_cast<double>(wall[x]), static_cast<double>(wall[y]), 0});
            };
            g.drawLine({end("fromX", "fromY"), end("toX", "toY")}, 3);
        }
        const auto project = [this](const Place& place) { return at(place); };
        const juce::var weights = state["sources"][selectedSource - 1]["weights"];
        listenerGrid.draw(g, project, scale(), positionOf(state, 0), weights, "listener", colours::accent);
        sourceGrid.draw(g, project, scale(), positionOf(state, selectedSource), weights, "source", colours::source);
        for (int number = 1; number <= state["sources"].size() && isFree(); number++) {
            if (isShown(number)) drawPattern(g, number);
        }
    }

    // The polar pattern of a directional source, and an arrow for where it faces.
    void drawPattern(juce::Graphics& g, int number) {
        const auto amount = static_cast<float>(plugin.parameter(prefixOf(number) + "directivity")->real());
        if (amount <= 0) return;
        const float facingRad = -juce::degreesToRadians(static_cast<float>(facingOf(plugin, state, number)));
        const Point place = at(positionOf(state, number));
        juce::Path pattern;
        pattern.startNewSubPath(place);
        for (int degrees = 0; degrees <= 360; degrees += 5) {
            const float offRad = juce::degreesToRadians(static_cast<float>(degrees));
            pattern.lineTo(place.getPointOnCircumference(
                patternPixels * std::abs(1 - amount + amount * std::cos(offRad)), facingRad + offRad));
        }
        pattern.closeSubPath();
        g.setColour(colours::source.withAlpha(0.25f));
        g.fillPath(pattern);
        g.setColour(colours::source);
        g.drawArrow({place, place.getPointOnCircumference(0.8f * patternPixels, facingRad)}, 2, 9, 8);
    }

    std::vector<const HostParameter*> patterns;
    GridPicture listenerGrid, sourceGrid;
};

class RoomView final : public View {
public:
    explicit RoomView(Plugin& owner)
        : View(owner), plan(owner), side(makeSideView(owner)), table(makeSourceTable(owner)) {
        for (View* part : parts()) {
            part->selectSource = [this](int number) { selectSource(number); };
            addAndMakeVisible(part);
        }
    }

    void show(const juce::var& latest, const juce::var& changes) override {
        for (View* part : parts()) {
            part->selectedSource = selectedSource;
            part->show(latest, changes);
        }
    }

    void paint(juce::Graphics& g) override {
        g.setColour(colours::field);
        g.drawVerticalLine(side->getX(), 0, static_cast<float>(getHeight()));
        g.drawHorizontalLine(table->getY(), static_cast<float>(table->getX()), static_cast<float>(getWidth()));
    }

    void resized() override {
        juce::Rectangle<int> area = getLocalBounds();
        juce::Rectangle<int> column = area.removeFromRight(std::min(400, getWidth() * 34 / 100));
        plan.setBounds(area);
        side->setBounds(column.removeFromTop(getHeight() * 38 / 100));
        table->setBounds(column);
    }

private:
    std::array<View*, 3> parts() { return {&plan, side.get(), table.get()}; }

    RoomPlan plan;
    const std::unique_ptr<View> side, table;
};

} // namespace

std::unique_ptr<View> makeRoomView(Plugin& plugin) { return std::make_unique<RoomView>(plugin); }

} // namespace ambulo
