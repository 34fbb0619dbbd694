// Foveate's sources from above, coloured by cluster.
#include "plan_view.h"

namespace ambulo {
namespace {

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
    bool isShown(int number) const override {
        return clusterOf.count(number) > 0 || number == selectedSource ||
               static_cast<bool>(state["sources"][number - 1]["placed"]);
    }
    juce::Colour colourOf(int number) const override {
        return clusterOf.count(number) > 0 ? colours::ofCluster(clusterOf.at(number)) : colours::faint;
    }

    // The same room on every side of the listener, so that the plan does not jump as one source moves.
    std::vector<Place> placesToFit() const override {
        const auto [x, y, z] = positionOf(state, 0);
        double reach = 2;
        for (const Place& place : marks()) reach = std::max({reach, std::abs(place[0] - x), std::abs(place[1] - y)});
        reach = std::ceil(reach);
        return {{x - reach, y - reach, z}, {x + reach, y + reach, z}};
    }

    juce::String caption() const override {
        const int sources = static_cast<int>(clusterOf.size()), clusters = state["clusters"].size();
        const juce::String route =
            state["route"].toString().isEmpty() ? "" : "Playing " + state["route"].toString() + ". ";
        if (sources == 0) return route + "No source is sounding. Drag one to place it.";
        return route + juce::String(sources) + " sounding in " + juce::String(clusters) +
               (clusters == 1 ? " cluster: " : " clusters: ") +
               juce::String(juce::roundToInt(100 - 100.0 * clusters / sources)) + "% saved at percentile " +
               juce::String(static_cast<double>(state["percentile"]), 1);
    }

    void drawUnder(juce::Graphics& g) override {
        const Point listener = at(positionOf(state, 0));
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
                farthest = std::max(farthest, listener.getDistanceFrom(at(positionOf(state, number))));
            g.setColour(colours::ofCluster(cluster["number"]).withAlpha(0.5f));
            g.drawLine({listener, listener.getPointOnCircumference(
                                      farthest, -juce::degreesToRadians(static_cast<float>(cluster["azimuth"])))},
                       1.5f);
        }
    }

    std::map<int, int> clusterOf;
};

} // namespace

std::unique_ptr<View> makeFoveateView(Plugin& plugin) { return std::make_unique<FoveateView>(plugin); }

} // namespace ambulo
