// The sources by name, each with its distance from the listener, and under them those of the rest of the group.
#include "plan_view.h"

namespace ambulo {
namespace {

constexpr int lineHeight = 24, headingHeight = 24, noteHeight = 36, markWidth = 28, distanceWidth = 62;

// The number is 0 for another plug-in's source.
struct Line final : juce::Component {
    Line(Plugin& plugin, int sourceNumber, std::function<void(int)>& select) : number(sourceNumber), choose(select) {
        addAndMakeVisible(name);
        name.setTitle("Name");
        name.setColour(juce::Label::textColourId, number > 0 ? colours::text : colours::other);
        name.setTooltip(number > 0 ? "Double-click to name this source." : "A source of another plug-in in the group.");
        name.setEditable(false, number > 0);
        name.addMouseListener(this, false);
        name.onTextChange = [this, &plugin] {
            plugin.ask("set", {{"id", prefixOf(number) + "name"}, {"text", name.getText()}});
        };
    }

    void show(const juce::String& text, double metres, bool isSelected) {
        if (!name.isBeingEdited()) name.setText(text, juce::dontSendNotification);
        const auto latest = std::pair(juce::String(metres, 1) + " m", isSelected);
        if (std::exchange(shown, latest) != latest) repaint();
    }

    void paint(juce::Graphics& g) override {
        juce::Rectangle<float> area = getLocalBounds().toFloat();
        if (shown.second) g.fillAll(colours::field);
        drawMark(g, area.removeFromLeft(markWidth).getCentre(), number, number > 0 ? colours::source : colours::other,
                 false, 9);
        drawText(g, shown.first, area.withTrimmedRight(6), colours::faint, 13, juce::Justification::centredRight);
    }

    void resized() override {
        name.setBounds(getLocalBounds().withTrimmedLeft(markWidth).withTrimmedRight(distanceWidth));
    }
    void mouseDown(const juce::MouseEvent&) override {
        if (number > 0) choose(number);
    }

    const int number;
    std::function<void(int)>& choose;
    juce::Label name;
    std::pair<juce::String, bool> shown;
};

class SourceTable final : public View {
public:
    explicit SourceTable(Plugin& owner) : View(owner) {
        scroller.setViewedComponent(&list, false);
        scroller.setScrollBarsShown(true, false);
        addAndMakeVisible(scroller);
    }

    void show(const juce::var& latest, const juce::var& changes) override {
        state = latest;
        juce::Array<juce::var> sources = items(state["company"]["own"]);
        sources.addArray(items(state["company"]["others"]));
        if (changes.hasProperty("company") || changes.hasProperty("whole")) fitLinesTo(sources);
        const Place listener = positionOf(state, 0);
        for (int i = 0; i < std::min(lines.size(), sources.size()); i++) {
            const int number = lines[i]->number;
            const Place at = number > 0 ? positionOf(state, number) : placeOf(sources[i]["position"]);
            lines[i]->show(sources[i]["name"],
                           std::hypot(at[0] - listener[0], at[1] - listener[1], at[2] - listener[2]),
                           number == selectedSource);
        }
    }

    void paint(juce::Graphics& g) override {
        juce::Rectangle<float> area = getLocalBounds().toFloat().reduced(8, 0);
        const juce::Rectangle<float> heading = area.removeFromTop(headingHeight);
        drawText(g, "SOURCES", heading, colours::source, 12);
        drawText(g, "distance", heading.withTrimmedRight(6), colours::faint, 12, juce::Justification::centredRight);
        drawLines(g, note, area.removeFromBottom(noteHeight), colours::faint, 13, 2);
    }

    void resized() override {
        scroller.setBounds(getLocalBounds().reduced(8, 0).withTrimmedTop(headingHeight).withTrimmedBottom(noteHeight));
        const int height = lineHeight * lines.size();
        list.setSize(scroller.getWidth() - (height > scroller.getHeight() ? scroller.getScrollBarThickness() : 0),
                     height);
        for (int i = 0; i < lines.size(); i++) lines[i]->setBounds(0, i * lineHeight, list.getWidth(), lineHeight);
    }

private:
    // Lines that stay are kept, so that a name can be typed while others move.
    void fitLinesTo(const juce::Array<juce::var>& sources) {
        int kept = 0;
        while (kept < std::min(lines.size(), sources.size()) &&
               lines[kept]->number == static_cast<int>(sources[kept]["number"]))
            kept++;
        lines.removeLast(lines.size() - kept);
        for (int i = kept; i < sources.size(); i++)
            list.addAndMakeVisible(lines.add(new Line(plugin, sources[i]["number"], selectSource)));
        resized();
        const int members = state["company"]["members"];
        juce::StringArray notes;
        if (static_cast<bool>(state["company"]["mono"])) notes.add("The mono item plays as one source.");
        if (members > 0) notes.add(juce::String(members + 1) + " plug-ins share this room.");
        if (std::exchange(note, notes.joinIntoString("\n")) != notes.joinIntoString("\n")) repaint();
    }

    juce::Component list;
    juce::Viewport scroller;
    juce::OwnedArray<Line> lines;
    juce::String note;
};

} // namespace

std::unique_ptr<View> makeSourceTable(Plugin& plugin) { return std::make_unique<SourceTable>(plugin); }

} // namespace ambulo
