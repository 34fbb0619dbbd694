#include "plan_view.h"

namespace ambulo {
namespace {

constexpr float listenerPixels = 10, nosePixels = 26, reachPixels = 16, namePixels = 130;
constexpr float leastZoom = 0.25f, mostZoom = 64, zoomStep = 1.5f;
constexpr int captionHeight = 34;
constexpr int nothing = -1;

void drawName(juce::Graphics& g, Point place, const juce::String& name, juce::Colour colour) {
    drawText(g, name, juce::Rectangle<float>(namePixels, 16).withCentre(place.translated(0, -21)), colour, 13,
             juce::Justification::centred);
}

} // namespace

void drawMark(juce::Graphics& g, Point place, int number, juce::Colour colour, bool selected, float radius) {
    if (selected) drawDot(g, place, radius + 2, colours::text);
    drawDot(g, place, number == 0 ? 0.7f * radius : radius, colour);
    if (number == 0) return;
    drawText(g, juce::String(number), juce::Rectangle<float>(22, 20).withCentre(place), colours::window, 12,
             juce::Justification::centred);
}

PlanView::PlanView(Plugin& owner) : View(owner) {
    zoomIn.onClick = [this] { zoomBy(zoomStep, at(positionOf(state, 0))); };
    zoomOut.onClick = [this] { zoomBy(1 / zoomStep, at(positionOf(state, 0))); };
    zoomToFit.onClick = [this] {
        zoom = 1;
        shift = {};
        repaint();
    };
    for (juce::TextButton* button : {&zoomIn, &zoomOut, &zoomToFit}) {
        button->setTooltip("The mouse wheel zooms too. Drag with Shift or the right button to move the plan.");
        addAndMakeVisible(button);
    }
}

// While only marks move on a still floor, only their old and new places are drawn again.
void PlanView::show(const juce::var& latest, const juce::var& changes) {
    state = latest;
    const std::vector<double> ownBefore = std::exchange(own, ownValues());
    const bool ownChanged = own != ownBefore;
    if (!ownChanged && !changesMoreThan(changes, {})) return;
    names.clear();
    for (const juce::var& source : items(state["company"]["own"])) names[source["number"]] = source["name"].toString();
    const Frame frameBefore = fitted;
    if (!mover.has_value() && zoom == 1) fit();
    const std::vector<Place> before = std::exchange(drawnMarks, marks());
    if (ownChanged || marksAreJoined() || changesMoreThan(changes, {"listener", "sources", "yawDeg"}) ||
        frameBefore != fitted || before.size() != drawnMarks.size())
        return repaint();
    for (size_t i = 0; i < drawnMarks.size(); i++) {
        if (before[i] == drawnMarks[i] && !(i == 0 && changes.hasProperty("yawDeg"))) continue;
        const juce::Rectangle<float> box(i == 0 ? 2 * patternPixels : namePixels + 4, 2 * patternPixels + 4);
        for (const Place& place : {before[i], drawnMarks[i]})
            repaint(box.withCentre(at(place)).getSmallestIntegerContainer());
    }
}

void PlanView::resized() {
    fit();
    juce::Rectangle<int> line = getLocalBounds().reduced(10, 6).removeFromBottom(22);
    zoomToFit.setBounds(line.removeFromRight(42));
    for (juce::TextButton* button : {&zoomIn, &zoomOut})
        button->setBounds(line.removeFromRight(32).withTrimmedRight(4));
}

void PlanView::paint(juce::Graphics& g) {
    if (!state.hasProperty("listener")) return;
    drawText(g, caption(), getLocalBounds().toFloat().reduced(14, 8).removeFromTop(22), colours::text, 15);
    drawFloor(g);
    g.reduceClipRegion(getLocalBounds().reduced(0, captionHeight));
    drawUnder(g);
    for (const juce::var& other : items(state["company"]["others"])) {
        drawMark(g, at(placeOf(other["position"])), 0, colours::other, false);
        drawName(g, at(placeOf(other["position"])).translated(0, 3), other["name"], colours::other);
    }
    for (int number = state["sources"].size(); number >= 1; number--) {
        if (isShown(number) && number != selectedSource) drawSource(g, number);
    }
    drawSource(g, selectedSource);
    drawListener(g);
}

void PlanView::mouseDown(const juce::MouseEvent& event) {
    if (!state.hasProperty("listener")) return;
    if (event.mods.isShiftDown() || !event.mods.isLeftButtonDown()) {
        floorHeld = floorAt(event.position);
        return;
    }
    int grabbed = markAt(event.position);
    if (grabbed <= 0 && hasNose() && event.position.getDistanceFrom(nose()) < listenerPixels) {
        turning.emplace(plugin).touch("yaw");
        return;
    }
    // With nothing under the pointer, what can move in this scene jumps there.
    if (grabbed == nothing) grabbed = listenerMoves() ? 0 : selectedSource;
    if (grabbed > 0 ? !sourcesMove() : !listenerMoves()) return;
    if (grabbed > 0) selectSource(grabbed);
    mover.emplace(plugin, state, grabbed);
    for (size_t axis : {0u, 1u}) mover->touch(axis);
}

void PlanView::mouseDrag(const juce::MouseEvent& event) {
    const Point floor = floorAt(getLocalBounds().toFloat().getConstrainedPoint(event.position));
    if (floorHeld.has_value()) {
        shift += *floorHeld - floor;
        repaint();
    } else if (turning.has_value()) {
        const double degrees = -juce::radiansToDegrees(at(positionOf(state, 0)).getAngleToPoint(event.position));
        turning->set("yaw", std::remainder(degrees + plugin.parameter("centre-yaw")->real(), 360.0));
    } else if (mover.has_value()) {
        mover->moveTo(0, floor.x);
        mover->moveTo(1, floor.y);
    }
}

void PlanView::mouseUp(const juce::MouseEvent&) {
    floorHeld.reset();
    turning.reset();
    mover.reset();
}

void PlanView::mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) {
    zoomBy(std::exp2(2 * wheel.deltaY), event.position);
}

std::vector<Place> PlanView::marks() const {
    if (!state.hasProperty("listener")) return {};
    std::vector<Place> places{positionOf(state, 0)};
    for (int number = 1; number <= state["sources"].size(); number++) {
        if (isShown(number)) places.push_back(positionOf(state, number));
    }
    return places;
}

Point PlanView::at(const Place& place) const {
    const Point middle = fitted.middle + shift;
    return centre() + Point(middle.y - static_cast<float>(place[1]), middle.x - static_cast<float>(place[0])) * scale();
}

Point PlanView::floorAt(Point pixel) const {
    const Point offset = (pixel - centre()) / scale();
    return fitted.middle + shift - Point(offset.y, offset.x);
}

Point PlanView::nose() const {
    return at(positionOf(state, 0))
        .getPointOnCircumference(nosePixels, -juce::degreesToRadians(static_cast<float>(state["yawDeg"])));
}

void PlanView::fit() {
    if (!state.hasProperty("listener") || getWidth() == 0) return;
    juce::Array<Point> points;
    for (const Place& place : placesToFit()) points.add({static_cast<float>(place[0]), static_cast<float>(place[1])});
    const auto box = juce::Rectangle<float>::findAreaContainingPoints(points.begin(), points.size());
    fitted = {box.getCentre(), std::min((static_cast<float>(getHeight()) - 130) / std::max(2.0f, box.getWidth()),
                                        (static_cast<float>(getWidth()) - 70) / std::max(2.0f, box.getHeight()))};
}

void PlanView::zoomBy(float factor, Point about) {
    const Point before = floorAt(about);
    zoom = juce::jlimit(leastZoom, mostZoom, zoom * factor);
    shift += before - floorAt(about);
    repaint();
}

// The chosen source wins where several are in one place.
int PlanView::markAt(Point pixel) const {
    int found = nothing;
    float nearest = reachPixels;
    for (int number = 0; number <= (sourcesMove() ? state["sources"].size() : 0); number++) {
        const float distance =
            pixel.getDistanceFrom(at(positionOf(state, number))) - (number == selectedSource ? 0.5f : 0.0f);
        if ((number > 0 && !isShown(number)) || distance >= nearest) continue;
        nearest = distance;
        found = number;
    }
    return found;
}

void PlanView::drawFloor(juce::Graphics& g) {
    const float step = std::pow(10.0f, std::ceil(std::log10(12 / scale()) + 0.01f));
    const int lines =
        static_cast<int>(static_cast<float>(std::max(getWidth(), getHeight())) / (scale() * step) / 2) + 1;
    const juce::Rectangle<float> area = getLocalBounds().reduced(0, captionHeight).toFloat();
    const Point middle = fitted.middle + shift;
    g.setColour(colours::panel);
    for (int i = -lines; i <= lines; i++) {
        const Point crossing = at({(std::round(middle.x / step) + static_cast<float>(i)) * step,
                                   (std::round(middle.y / step) + static_cast<float>(i)) * step, 0});
        if (area.getVerticalRange().contains(crossing.y))
            g.drawHorizontalLine(juce::roundToInt(crossing.y), 0, area.getRight());
        g.drawVerticalLine(juce::roundToInt(crossing.x), area.getY(), area.getBottom());
    }
    drawText(g, "Front is up. Squares are " + juce::String(step) + " m.",
             getLocalBounds().toFloat().reduced(14, 8).withTrimmedRight(104).removeFromBottom(18), colours::faint);
}

// A name that only repeats the number is left out, and so are those of a crowd.
void PlanView::drawSource(juce::Graphics& g, int number) {
    constexpr size_t mostNamed = 16;
    const Point place = at(positionOf(state, number));
    drawMark(g, place, number, colourOf(number), number == selectedSource);
    const auto name = names.find(number);
    if (name != names.end() && names.size() <= mostNamed && name->second != "Source " + juce::String(number))
        drawName(g, place, name->second, colours::text);
}

void PlanView::drawListener(juce::Graphics& g) {
    const Point listener = at(positionOf(state, 0));
    if (hasNose()) {
        g.setColour(colours::accent);
        g.drawArrow({listener, listener + (nose() - listener) * 1.2f}, 3, 13, 12);
    }
    drawDot(g, listener, listenerPixels, colours::accent);
    drawDot(g, listener, 4, colours::window);
}

} // namespace ambulo
