#include "rows.h"

namespace ambulo {
namespace {

constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
constexpr const char* resetHelp = " Double-click for the default.";

// Runs from 0 to 1, and leaves the meaning of that, and of what is typed, to its row.
struct Fader final : juce::Slider {
    Fader() {
        setTextBoxStyle(TextBoxRight, false, 74, 22);
        setColour(textBoxOutlineColourId, juce::Colours::transparentBlack);
        setRange(0, 1);
        setScrollWheelEnabled(false);
    }

    // A value that nobody has set is shown faintly.
    void show(double share, double zeroShare, bool unset, const juce::String& words) {
        const bool moved = getProperties().set("zero", juce::jlimit(0.0, 1.0, zeroShare));
        if (getProperties().set("unset", unset) || moved) repaint();
        if (getThumbBeingDragged() < 0) setValue(share, juce::dontSendNotification);
        if (std::exchange(text, words) != words) updateText();
    }

    juce::String getTextFromValue(double) override { return text; }
    double getValueFromText(const juce::String& typed) override {
        if (typed != text) onTyped(typed);
        return getValue();
    }
    void mouseDoubleClick(const juce::MouseEvent&) override { onReset(); }

    std::function<void(const juce::String&)> onTyped;
    std::function<void()> onReset;
    juce::String text;
};

// A reset goes through Java, for which auto is a value like any other.
void reset(Plugin& plugin, HostParameter& parameter) {
    if (parameter.getText(parameter.getDefaultValue(), 32) == "auto")
        plugin.ask("set", {{"id", parameter.id}, {"text", "auto"}});
    else
        parameter.change(parameter.getDefaultValue());
}

class SliderRow final : public Labelled<Fader> {
public:
    SliderRow(Plugin& owner, HostParameter& shown, int sourceNumber)
        : Labelled(titleOf(shown), shown.description + resetHelp), plugin(owner), parameter(shown),
          source(sourceNumber), name(shown.id.fromLastOccurrenceOf(".", false, false)),
          polarPart(shown.id.startsWith("source") ? juce::StringArray{"azimuth", "elevation", "distance"}.indexOf(name)
                                                  : -1),
          range(shown.minimum, shown.maximum) {
        // Sizes and times are heard by their ratios.
        if (shown.minimum > 0 && shown.maximum >= 100 * shown.minimum && shown.unit.isNotEmpty())
            range.setSkewForCentre(std::sqrt(shown.minimum * shown.maximum));
        control.onDragStart = [this] { begin(); };
        control.onValueChange = [this] { write(range.convertFrom0to1(control.getValue())); };
        control.onDragEnd = [this] { end(); };
        control.onReset = [this] { reset(plugin, parameter); };
        control.onTyped = [this](const juce::String& text) {
            const float value = parameter.getValueForText(text);
            const juce::String understood = parameter.getText(value, 32);
            if (understood == "auto") return reset(plugin, parameter);
            if (polarPart < 0) return parameter.change(value);
            Mover(plugin, state, source).movePolar(static_cast<size_t>(polarPart), understood.getDoubleValue());
        };
    }

    void show(const juce::var& latest) override {
        state = latest;
        const Extent room = extentOf(state["stage"]["room"]);
        const double diagonal = std::hypot(room.size(0), room.size(1));
        if (name == "distance" && diagonal > 0) range.end = diagonal;
        const bool unset = std::isnan(parameter.real());
        const double value = unset || polarPart >= 0 ? inForce(room) : parameter.real();
        const auto shareOf = [this](double amount) { return range.convertTo0to1(range.snapToLegalValue(amount)); };
        if (std::isnan(value)) return control.show(0, 0, true, "auto");
        const juce::String unit = parameter.unit == "deg" ? degreeSign() : (" " + parameter.unit).trimEnd();
        control.show(shareOf(value), parameter.unit == "dB" ? 0 : shareOf(0), unset,
                     parameter.getText(parameter.normalise(value), 32) + unit);
    }

private:
    double inForce(const Extent& room) const {
        if (!state.hasProperty("stage")) return polarPart >= 0 ? parameter.real() : unknown;
        if (polarPart >= 0) return polarOf(state, source)[static_cast<size_t>(polarPart)];
        if (name == "facing") return facingOf(plugin, state, source);
        if (!static_cast<bool>(state["free"]) || state["scenarios"].size() > 0) return unknown;
        const double seconds = state["stage"]["reverbSeconds"];
        if (name == "reverb-time") return seconds > 0 ? seconds : unknown;
        const int axis = juce::StringArray{"room-length", "room-width", "room-height"}.indexOf(name);
        return axis >= 0 ? room.size(static_cast<size_t>(axis)) : unknown;
    }

    void begin() {
        if (polarPart >= 0 && state.hasProperty("stage"))
            mover.emplace(plugin, state, source);
        else
            gesture.emplace(plugin).touch(parameter.id);
    }

    void write(double value) {
        if (mover.has_value())
            mover->movePolar(static_cast<size_t>(polarPart), value);
        else if (gesture.has_value())
            gesture->set(parameter.id, value);
        else
            parameter.change(parameter.normalise(value));
    }

    void end() {
        mover.reset();
        gesture.reset();
    }

    Plugin& plugin;
    HostParameter& parameter;
    const int source;
    const juce::String name;
    const int polarPart;
    juce::NormalisableRange<double> range;
    juce::var state;
    std::optional<Gesture> gesture;
    std::optional<Mover> mover;
};

class PlaceRow final : public Labelled<Fader> {
public:
    PlaceRow(Plugin& owner, int who, size_t along)
        : Labelled(titles[along], juce::String(helps[along]) + resetHelp), plugin(owner), number(who), axis(along) {
        for (const char* name : {names[axis], shares[axis]}) {
            if (HostParameter* found = plugin.parameter(prefixOf(number) + name)) forms.push_back(found);
        }
        control.onDragStart = [this] { mover.emplace(plugin, state, number).touch(axis); };
        control.onValueChange = [this] { moveTo(metresAt(control.getValue())); };
        control.onDragEnd = [this] { mover.reset(); };
        control.onReset = [this] {
            for (HostParameter* each : forms) reset(plugin, *each);
        };
        control.onTyped = [this](const juce::String& text) {
            if (text.trim().equalsIgnoreCase("auto"))
                control.onReset();
            else if (text.containsAnyOf("0123456789"))
                moveTo(text.replaceCharacter(',', '.').getDoubleValue());
        };
    }

    void show(const juce::var& latest) override {
        state = latest;
        control.setEnabled(state.hasProperty("stage"));
        if (!control.isEnabled()) return control.show(0.5, 0.5, true, {});
        span = rangeOf(state, number);
        if (span.size(axis) <= 0) span = extentOf(state["stage"]["room"]);
        const double metres = positionOf(state, number)[axis];
        const double share = (metres - span.low[axis]) / std::max(span.size(axis), 1e-6);
        const bool unset = std::all_of(forms.begin(), forms.end(), [](auto* each) { return std::isnan(each->real()); });
        control.show(turned(share), 0, unset, juce::String(metres + 0.0, 2) + " m");
    }

private:
    static constexpr const char* names[] = {"x", "y", "z"};
    static constexpr const char* shares[] = {"along", "across", ""};
    static constexpr const char* titles[] = {"Along (x)", "Across (y)", "Height (z)"};
    static constexpr const char* helps[] = {"From the back of the room to its front, in metres.",
                                            "From the left of the room to its right. y counts metres to the left.",
                                            "From the floor upward, in metres."};

    // The slider runs to the right, and y to the left.
    double turned(double share) const { return axis == 1 ? 1 - share : share; }
    double metresAt(double share) const {
        return juce::jlimit(span.low[axis], span.high[axis], span.low[axis] + turned(share) * span.size(axis));
    }

    void moveTo(double metres) {
        if (mover.has_value())
            mover->moveTo(axis, metres);
        else
            Mover(plugin, state, number).moveTo(axis, metres);
    }

    Plugin& plugin;
    const int number;
    const size_t axis;
    std::vector<HostParameter*> forms;
    juce::var state;
    Extent span;
    std::optional<Mover> mover;
};

} // namespace

Row* makeSliderRow(Plugin& plugin, HostParameter& parameter, int source) {
    return new SliderRow(plugin, parameter, source);
}

Row* makePlaceRow(Plugin& plugin, int number, size_t axis) { return new PlaceRow(plugin, number, axis); }

} // namespace ambulo
