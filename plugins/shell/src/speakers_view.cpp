// A layout of loudspeakers from above, and on two maps of the sphere that show how well each direction is decoded.
#include "view.h"

namespace ambulo {
namespace {

using Point = juce::Point<float>;
using Area = juce::Rectangle<float>;
using Direction = std::array<float, 3>;

// How one of Java's maps is drawn. Its colours run evenly from the least value to the most.
struct Scale {
    const char *key, *title;
    float least, most;
    juce::String unit;
    std::vector<juce::Colour> stops;

    juce::Colour colourOf(float value) const {
        const float at =
            juce::jlimit(0.0f, 0.9999f, (value - least) / (most - least)) * static_cast<float>(stops.size() - 1);
        const auto below = static_cast<size_t>(at);
        return stops[below].interpolatedWith(stops[below + 1], at - static_cast<float>(below));
    }
};

// On both maps dark is good.
const std::array<Scale, 2>& scales() {
    static const std::array<Scale, 2> both{
        Scale{"energyDb", "Energy", -6, 6, " dB", {juce::Colour(0xff3f8fd8), colours::field, juce::Colour(0xffe2604f)}},
        Scale{"errorDeg",
              "Direction error",
              0,
              30,
              degreeSign(),
              {colours::field, juce::Colour(0xff8a5fb0), juce::Colour(0xffe8b04a)}}};
    return both;
}

Direction directionOf(const juce::var& loudspeaker) {
    const float azimuth = juce::degreesToRadians(static_cast<float>(loudspeaker["azimuthDeg"]));
    const float elevation = juce::degreesToRadians(static_cast<float>(loudspeaker["elevationDeg"]));
    return {std::cos(elevation) * std::cos(azimuth), std::cos(elevation) * std::sin(azimuth), std::sin(elevation)};
}

// The front is in the middle, and left is left. A pole is the whole of an edge, and is drawn in the middle of that.
Point onMap(Area map, const Direction& to) {
    constexpr float pi = juce::MathConstants<float>::pi;
    const float azimuth = std::hypot(to[0], to[1]) < 1e-4f ? 0 : std::atan2(to[1], to[0]);
    return map.getRelativePoint(0.5f - azimuth / (2 * pi), 0.5f - std::atan2(to[2], std::hypot(to[0], to[1])) / pi);
}

class SpeakersView final : public View, public juce::TooltipClient {
public:
    using View::View;

    void show(const juce::var& latest, const juce::var& changes) override {
        View::show(latest, changes);
        if (!changes.hasProperty("coverage")) return;
        for (size_t i = 0; i < pictures.size(); i++) pictures[i] = pictureOf(scales()[i]);
    }

    void paint(juce::Graphics& g) override {
        marks.clear();
        if (!state.hasProperty("coverage")) return;
        Area area = getLocalBounds().toFloat().reduced(14, 8);
        drawText(g, caption(), area.removeFromTop(22), colours::text, 15);
        Area column = area.removeFromLeft(0.31f * area.getWidth()).withTrimmedRight(10);
        drawText(g, "From above; front is up", column.removeFromTop(32).withTrimmedTop(8), colours::text);
        drawPlan(g, column.removeFromTop(std::min(column.getWidth(), column.getHeight() / 2)));
        drawFigures(g, column.withTrimmedTop(10));
        drawMap(g, area.removeFromTop(area.getHeight() / 2), 0);
        drawMap(g, area, 1);
    }

    juce::String getTooltip() override {
        for (const auto& [place, loudspeaker] : marks) {
            if (place.getDistanceFrom(getMouseXYRelative().toFloat()) < markRadius) return describe(loudspeaker);
        }
        return {};
    }

private:
    static constexpr float markRadius = 9;

    static juce::String describe(const juce::var& loudspeaker) {
        if (loudspeaker["kind"] == "imaginary") return "An imaginary loudspeaker, which closes a gap in the layout";
        const auto figure = [&](const char* key) { return juce::String(static_cast<double>(loudspeaker[key]), 1); };
        return ("Channel " + loudspeaker["channel"].toString() + " " + loudspeaker["name"].toString()).trim() +
               "\nAzimuth " + figure("azimuthDeg") + degreeSign() + ", elevation " + figure("elevationDeg") +
               degreeSign() + ", " + figure("distanceMetres") + " m\nPlayed at " + figure("gainDb") + " dB, " +
               figure("delayMs") + " ms late";
    }

    juce::String caption() const {
        return lastName(state["name"]) + ": " + state["channels"].toString() + " channels, order " +
               state["order"].toString() +
               (static_cast<bool>(state["finished"]) ? ", the file's own decoder" : ", AllRAD");
    }

    juce::Image pictureOf(const Scale& scale) const {
        const juce::var rows = state["coverage"][scale.key];
        if (rows.size() == 0) return {};
        juce::Image image(juce::Image::RGB, rows[0].size(), rows.size(), false, juce::SoftwareImageType());
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) image.setPixelAt(x, y, scale.colourOf(rows[y][x]));
        }
        return image;
    }

    // The farthest loudspeaker is on the circle. Subwoofers have no direction that is heard, and stand in a row below.
    void drawPlan(juce::Graphics& g, Area area) {
        const Area row = area.removeFromBottom(2 * markRadius + 4);
        const float radius = std::min(area.getWidth(), area.getHeight()) / 2 - markRadius - 2;
        g.setColour(colours::line);
        g.drawEllipse(Area(2 * radius, 2 * radius).withCentre(area.getCentre()), 1);
        drawDot(g, area.getCentre(), 4, colours::accent);
        float farthest = 0.01f, subwoofers = 0;
        for (const juce::var& each : items(state["loudspeakers"])) {
            if (each["kind"] == "main") farthest = std::max(farthest, static_cast<float>(each["distanceMetres"]));
        }
        for (const juce::var& each : items(state["loudspeakers"])) {
            const Direction to = directionOf(each);
            const float reach = radius * static_cast<float>(each["distanceMetres"]) / farthest;
            if (each["kind"] == "main") drawLoudspeaker(g, area.getCentre() - Point(to[1], to[0]) * reach, each);
            if (each["kind"] == "subwoofer")
                drawLoudspeaker(g, {row.getX() + 90 + 22 * subwoofers++, row.getCentreY()}, each);
        }
        if (subwoofers > 0) drawText(g, "Subwoofers", row, colours::faint);
    }

    void drawFigures(juce::Graphics& g, Area area) const {
        const auto line = [&](const char* name, const char* key, int decimals, const juce::String& unit) {
            const Area row = area.removeFromTop(22);
            const juce::String value = juce::String(static_cast<double>(state["coverage"][key]), decimals) + unit;
            drawText(g, name, row.withTrimmedRight(widthOf(value, 14) + 4), colours::faint, 14);
            drawText(g, value, row, colours::text, 14, juce::Justification::centredRight);
        };
        drawText(g, "Among the loudspeakers", area.removeFromTop(22), colours::text);
        line("Energy spread", "spreadDb", 1, " dB");
        line("Mean error", "meanErrorDeg", 1, degreeSign());
        line("Largest error", "mostErrorDeg", 1, degreeSign());
        line("Sharpness (rE)", "sharpness", 2, "");
        drawLines(g,
                  "The maps show how a source from each direction is heard at the centre. Dark is good. A ring is an "
                  "imaginary loudspeaker.",
                  area.withTrimmedTop(10), colours::faint, 13, 8, juce::Justification::topLeft);
    }

    void drawMap(juce::Graphics& g, Area area, size_t index) {
        const Scale& scale = scales()[index];
        const Area heading = area.removeFromTop(32).withTrimmedTop(8).withTrimmedLeft(30);
        drawText(g, scale.title, heading, colours::text);
        drawKey(g, heading.withLeft(heading.getRight() - std::min(220.0f, heading.getWidth() - 100)), scale);
        const Area map = area.withTrimmedLeft(30).withTrimmedBottom(20).withTrimmedTop(2);
        drawPicture(g, map, pictures[index]);
        for (int i = 0; i <= 4; i++) {
            const Point at = map.getRelativePoint(static_cast<float>(i) / 4, static_cast<float>(i) / 4);
            drawText(g, juce::String(90 - 45 * i), {map.getX() - 38, at.y - 8, 28, 16}, colours::faint, 12,
                     juce::Justification::centredRight);
            drawText(g, juce::StringArray{"back", "left", "front", "right", "back"}[i],
                     {at.x - 25, map.getBottom() + 6, 50, 14}, colours::faint, 12, juce::Justification::centred);
        }
        const juce::var loudspeakers = state["loudspeakers"];
        g.setColour(colours::text.withAlpha(0.22f));
        for (const juce::var& edge : items(state["edges"]))
            drawArc(g, map, directionOf(loudspeakers[static_cast<int>(edge[0])]),
                    directionOf(loudspeakers[static_cast<int>(edge[1])]));
        for (const juce::var& each : items(loudspeakers)) {
            if (each["kind"] != "subwoofer") drawLoudspeaker(g, onMap(map, directionOf(each)), each);
        }
    }

    // A picture's outer pixels are the map's edges, so half of each is cut off.
    static void drawPicture(juce::Graphics& g, Area map, const juce::Image& picture) {
        const juce::Graphics::ScopedSaveState saved(g);
        g.reduceClipRegion(map.toNearestInt());
        g.setOpacity(1);
        g.drawImage(picture, map.expanded(map.getWidth() / static_cast<float>(2 * picture.getWidth() - 2),
                                          map.getHeight() / static_cast<float>(2 * picture.getHeight() - 2)));
    }

    static void drawKey(juce::Graphics& g, Area area, const Scale& scale) {
        drawText(g, juce::String(scale.least, 0), area.removeFromLeft(30).withTrimmedRight(5), colours::faint, 12,
                 juce::Justification::centredRight);
        drawText(g, (scale.least < 0 ? "+" : "") + juce::String(scale.most, 0) + scale.unit,
                 area.removeFromRight(46).withTrimmedLeft(5), colours::faint, 12);
        for (float x = 0; x < area.getWidth(); x++) {
            g.setColour(scale.colourOf(juce::jmap(x / area.getWidth(), scale.least, scale.most)));
            g.fillRect(area.getX() + x, area.getCentreY() - 4, 1.5f, 8.0f);
        }
    }

    // The shortest way on the sphere, broken where it leaves the map.
    static void drawArc(juce::Graphics& g, Area map, const Direction& from, const Direction& to) {
        constexpr int steps = 24;
        juce::Path arc;
        Point last;
        for (int step = 0; step <= steps; step++) {
            Direction between{};
            for (size_t axis = 0; axis < between.size(); axis++)
                between[axis] = juce::jmap(static_cast<float>(step) / steps, from[axis], to[axis]);
            const Point point = onMap(map, between);
            step == 0 || std::abs(point.x - last.x) > map.getWidth() / 8 ? arc.startNewSubPath(point)
                                                                         : arc.lineTo(point);
            last = point;
        }
        g.strokePath(arc, juce::PathStrokeType(1));
    }

    // The one with the test signal is green.
    void drawLoudspeaker(juce::Graphics& g, Point place, const juce::var& loudspeaker) {
        marks.emplace_back(place, loudspeaker);
        const int channel = loudspeaker["channel"];
        if (channel == 0) {
            g.setColour(colours::text);
            return g.drawEllipse(Area(11, 11).withCentre(place), 1.5f);
        }
        const bool sounds = channel == static_cast<int>(state["testChannel"]);
        drawDot(g, place, sounds ? markRadius + 3 : markRadius, sounds ? colours::good : colours::text);
        drawText(g, juce::String(channel), Area(22, 20).withCentre(place), colours::window, 11,
                 juce::Justification::centred);
    }

    std::array<juce::Image, 2> pictures;
    // As last drawn.
    std::vector<std::pair<Point, juce::var>> marks;
};

} // namespace

std::unique_ptr<View> makeSpeakersView(Plugin& plugin) { return std::make_unique<SpeakersView>(plugin); }

} // namespace ambulo
