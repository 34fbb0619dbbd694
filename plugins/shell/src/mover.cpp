#include "mover.h"

namespace ambulo {
namespace {
constexpr const char* coordinates[] = {"x", "y", "z"};
constexpr const char* shares[] = {"along", "across"};
constexpr const char* polars[] = {"azimuth", "elevation", "distance"};
} // namespace

Place placeOf(const juce::var& list) {
    if (list.size() < 3) return {};
    return {static_cast<double>(list[0]), static_cast<double>(list[1]), static_cast<double>(list[2])};
}

Extent extentOf(const juce::var& corners) { return {placeOf(corners["low"]), placeOf(corners["high"])}; }

juce::String prefixOf(int number) { return number == 0 ? juce::String() : "source" + juce::String(number) + "."; }

Place positionOf(const juce::var& state, int number) {
    if (number > state["sources"].size()) return {};
    return placeOf(number == 0 ? state["listener"] : state["sources"][number - 1]["position"]);
}

Extent rangeOf(const juce::var& state, int number) {
    return extentOf(state["stage"][number == 0 ? "listener" : "sources"]);
}

Place polarOf(const juce::var& state, int number) {
    const Place at = positionOf(state, number), home = placeOf(state["stage"]["home"]);
    const double x = at[0] - home[0], y = at[1] - home[1], z = at[2] - home[2];
    return {juce::radiansToDegrees(std::atan2(y, x)), juce::radiansToDegrees(std::atan2(z, std::hypot(x, y))),
            std::hypot(x, y, z)};
}

double facingOf(Plugin& plugin, const juce::var& state, int number) {
    const double set = plugin.parameter(prefixOf(number) + "facing")->real();
    return std::isnan(set) ? std::remainder(polarOf(state, number)[0] + 180, 360.0) : set;
}

Gesture::~Gesture() {
    for (HostParameter* each : touched) each->endChangeGesture();
}

HostParameter* Gesture::touch(const juce::String& id) {
    HostParameter* parameter = plugin.parameter(id);
    if (parameter == nullptr || std::find(touched.begin(), touched.end(), parameter) != touched.end()) return parameter;
    touched.push_back(parameter);
    parameter->beginChangeGesture();
    return parameter;
}

void Gesture::set(const juce::String& id, double value) {
    HostParameter* parameter = touch(id);
    if (parameter == nullptr) return;
    if (value >= parameter->minimum && value <= parameter->maximum)
        parameter->setValueNotifyingHost(parameter->normalise(value));
    else
        plugin.ask("set", {{"id", id}, {"text", juce::String(value, 3)}});
}

Mover::Mover(Plugin& plugin, const juce::var& state, int number)
    : gesture(plugin), prefix(prefixOf(number)), range(rangeOf(state, number)), start(positionOf(state, number)),
      polarStart(polarOf(state, number)) {
    const auto isSet = [&](const char* name) {
        const HostParameter* parameter = plugin.parameter(prefix + name);
        return parameter != nullptr && parameter->getValue() != parameter->getDefaultValue();
    };
    // Beyond a grid, or beyond a traced room's outline, a place still counts.
    walled = static_cast<bool>(state["free"]) && state["scenarios"].size() == 0;
    usesShares =
        isSet("across") || isSet("along") || (static_cast<bool>(state["dragsShares"]) && !isSet("x") && !isSet("y"));
    leavesPolar = std::any_of(std::begin(polars), std::end(polars), isSet);
}

juce::String Mover::idOf(size_t axis, double metres) const {
    const bool within = metres >= range.low[axis] && metres <= range.high[axis];
    return prefix + (axis < 2 && usesShares && within && range.size(axis) > 0 ? shares[axis] : coordinates[axis]);
}

void Mover::touch(size_t axis) { gesture.touch(idOf(axis, start[axis])); }

void Mover::moveTo(size_t axis, double metres) {
    if (walled) metres = juce::jlimit(range.low[axis], range.high[axis], metres);
    // A coordinate in metres ends the polar form, and the other two must then stay where that had put them.
    if (idOf(axis, metres) == prefix + coordinates[axis] && std::exchange(leavesPolar, false)) {
        for (size_t other = 0; other < start.size(); other++) write(other, start[other]);
    }
    write(axis, metres);
}

void Mover::write(size_t axis, double metres) {
    const juce::String id = idOf(axis, metres);
    if (id == prefix + coordinates[axis]) return gesture.set(id, metres);
    const double share = (metres - range.low[axis]) / range.size(axis);
    gesture.set(id, axis == 0 ? share : 1 - share);
}

void Mover::movePolar(size_t part, double value) {
    for (size_t each = 0; each < polarStart.size(); each++)
        gesture.set(prefix + polars[each], each == part ? value : polarStart[each]);
}

} // namespace ambulo
