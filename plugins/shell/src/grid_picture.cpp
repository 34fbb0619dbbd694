#include "grid_picture.h"

namespace ambulo {
namespace {
constexpr double sameMetres = 0.02;
// The spacing from which there is room for edges, and for the weights as figures.
constexpr float edgePixels = 20, figurePixels = 48;
} // namespace

GridPicture::GridPicture(const juce::var& grid) {
    for (const juce::var& point : items(grid["points"])) places.push_back(placeOf(point));
    std::vector<double> lengths;
    for (const juce::var& edge : items(grid["edges"])) {
        const auto [from, to] = edges.emplace_back(static_cast<size_t>(static_cast<int>(edge[0])),
                                                   static_cast<size_t>(static_cast<int>(edge[1])));
        const double length = std::hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]);
        if (length > sameMetres) lengths.push_back(length);
    }
    if (lengths.empty()) return;
    std::sort(lengths.begin(), lengths.end());
    spacingMetres = lengths[lengths.size() / 4];
}

double GridPicture::nearestHeight(double metres) const {
    return (*std::min_element(places.begin(), places.end(), [&](const Place& one, const Place& other) {
        return std::abs(one[2] - metres) < std::abs(other[2] - metres);
    }))[2];
}

void GridPicture::draw(juce::Graphics& g, const Projection& at, float pixelsPerMetre, const Place& walker,
                       const juce::var& weights, const juce::Identifier& side, juce::Colour colour) const {
    if (!isGrid()) return;
    const float spacing = pixelsPerMetre * static_cast<float>(spacingMetres);
    const double height = nearestHeight(walker[2]);
    const auto isNear = [&](const Place& place) { return std::abs(place[2] - height) < sameMetres; };
    g.setColour(colours::line);
    for (const auto& [from, to] : edges) {
        if (spacing >= edgePixels && isNear(places[from]) && isNear(places[to]))
            g.drawLine({at(places[from]), at(places[to])});
    }
    const float radius = juce::jlimit(1.0f, 3.5f, spacing / 9);
    for (const Place& place : places) {
        if (!isNear(place)) drawDot(g, at(place), std::max(1.0f, 0.6f * radius), colours::line.brighter(0.3f));
    }
    for (const Place& place : places) {
        if (isNear(place)) drawDot(g, at(place), radius, colours::faint);
    }

    // Points above one another share a place on the plan, and so their weight.
    std::map<std::pair<float, float>, float> sums;
    for (const juce::var& response : items(weights)) {
        const Point place = at(placeOf(response[side]));
        sums[{place.x, place.y}] += static_cast<float>(response["weight"]);
    }
    std::vector<Point> corners;
    for (const auto& each : sums) corners.emplace_back(each.first.first, each.first.second);
    juce::Path cell;
    if (corners.size() == 3) cell.addTriangle(corners[0], corners[1], corners[2]);
    g.setColour(colour.withAlpha(0.16f));
    g.fillPath(cell);
    for (const auto& [place, weight] : sums) {
        const Point point(place.first, place.second);
        g.setColour(colour.withAlpha(0.6f));
        g.drawLine({point, at(walker)}, 1 + 2 * weight);
        drawDot(g, point, radius * (1.15f + 2 * std::sqrt(weight)), colour.withAlpha(0.55f));
        if (spacing >= figurePixels)
            drawText(g, juce::String(weight, 2), juce::Rectangle<float>(44, 16).withPosition(point.translated(12, -22)),
                     colours::text);
    }
}

} // namespace ambulo
