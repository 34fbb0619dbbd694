// A scene's grid of responses on the plan. A dense one loses its edges and figures until it is zoomed, and of one with
// several heights only the nearest is drawn in full.
#pragma once

#include "plan_view.h"

namespace ambulo {

class GridPicture {
public:
    using Projection = std::function<Point(const Place&)>;

    GridPicture() = default;
    explicit GridPicture(const juce::var& grid);

    const std::vector<Place>& points() const { return places; }
    bool isGrid() const { return places.size() > 1; }

    // The weights are the responses in use, each with a place under the name of this side: source or listener.
    void draw(juce::Graphics& g, const Projection& at, float pixelsPerMetre, const Place& walker,
              const juce::var& weights, const juce::Identifier& side, juce::Colour colour) const;

private:
    double nearestHeight(double metres) const;

    std::vector<Place> places;
    std::vector<std::pair<size_t, size_t>> edges;
    // The usual distance on the floor between neighbours.
    double spacingMetres = 1;
};

} // namespace ambulo
