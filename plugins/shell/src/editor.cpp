#include "editor.h"

namespace ambulo {
namespace {

constexpr int headerHeight = 48, footerHeight = 58, panelWidth = 350, titleWidth = 220;
constexpr int presetWidth = 220, groupWidth = 170;
constexpr int meterWidth = 150, meterLabelHeight = 15, framesPerLoadFigure = 12;
constexpr float meterRangeDb = 60, fallPerFrame = 0.85f;

std::unique_ptr<View> viewFor(Plugin& plugin) {
    return (plugin.id == "room"       ? makeRoomView
            : plugin.id == "rotate"   ? makeRotateView
            : plugin.id == "speakers" ? makeSpeakersView
            : plugin.id == "binaural" ? makeBinauralView
                                      : makeFoveateView)(plugin);
}

void drawMeter(juce::Graphics& g, juce::Rectangle<float> area, const char* name, const float* levels, int count) {
    drawText(g, name + juce::String(count), area.removeFromBottom(meterLabelHeight), colours::faint, 12);
    const float width = std::min(14.0f, area.getWidth() / static_cast<float>(std::max(1, count)));
    for (int c = 0; c < count; c++) {
        juce::Rectangle<float> bar = area.removeFromLeft(width).withTrimmedRight(width > 4 ? 1.5f : 0.5f);
        g.setColour(colours::field);
        g.fillRect(bar);
        g.setColour(levels[c] > 1 ? colours::error : colours::good);
        g.fillRect(bar.removeFromBottom(
            bar.getHeight() *
            (1 + juce::Decibels::gainToDecibels(std::min(1.0f, levels[c]), -meterRangeDb) / meterRangeDb)));
    }
}

// Returns whether the bar has moved.
bool followPeak(float& level, std::atomic<float>& peak) {
    const float next = std::max(fallPerFrame * level, std::min(2.0f, peak.exchange(0)));
    const float shown = next < juce::Decibels::decibelsToGain(-meterRangeDb) ? 0 : next;
    return std::exchange(level, shown) != shown;
}

// Applies a message of Java's EditorFeed.
void merge(juce::var& state, const juce::var& changes) {
    if (changes.hasProperty("whole") || changes.hasProperty("error")) {
        state = changes;
        return;
    }
    if (!changes.isObject() || !state.isObject()) return;
    for (const auto& [name, value] : changes.getDynamicObject()->getProperties()) {
        juce::Array<juce::var>* list = state[name].getArray();
        if (list != nullptr && value.getDynamicObject() != nullptr) {
            for (const auto& [index, item] : value.getDynamicObject()->getProperties())
                list->set(index.toString().getIntValue(), item);
        } else {
            state.getDynamicObject()->setProperty(name, value);
        }
    }
}

} // namespace

Editor::Editor(Plugin& owner)
    : AudioProcessorEditor(owner), plugin(owner), view(viewFor(owner)), panel(owner), osc(owner), presets(owner),
      group(owner) {
    setLookAndFeel(&look);
    setOpaque(true);
    view->selectSource = [this](int number) {
        panel.selectSource(number);
        view->selectedSource = number;
    };
    scroller.setViewedComponent(&panel, false);
    scroller.setScrollBarsShown(true, false);
    for (juce::Component* child : std::initializer_list<juce::Component*>{view.get(), &scroller, &presets, &osc})
        addAndMakeVisible(child);
    addChildComponent(group);
    group.setVisible(plugin.parameter("yaw") != nullptr);
    addChildComponent(banner);
    setResizable(true, true);
    setResizeLimits(780, 460, 2600, 1800);
    plugin.id == "room" || plugin.id == "speakers" ? setSize(1120, 720) : setSize(960, 640);
    plugin.meters.wanted = true;
    timerCallback();
    startTimerHz(25);
}

Editor::~Editor() {
    plugin.meters.wanted = false;
    setLookAndFeel(nullptr);
}

void Editor::timerCallback() {
    const juce::var changes = plugin.look(!state.hasProperty("whole"));
    merge(state, changes);
    view->selectedSource = panel.selectedSource();
    view->show(state, changes);
    panel.show(state);
    osc.show(state);
    presets.show(state);
    group.show(state);
    banner.show(state);
    showMeters();
    if (frame++ % framesPerLoadFigure == 0) load = plugin.meters.load;
    const Status latest = currentStatus();
    if (!(std::exchange(status, latest) == latest))
        repaint(getLocalBounds().removeFromBottom(footerHeight).withRight(inputMeterArea().getX()));
}

void Editor::showMeters() {
    bool inputMoved = false, outputMoved = false;
    for (size_t c = 0; c < inputLevels.size(); c++) {
        inputMoved |= followPeak(inputLevels[c], plugin.meters.inputPeaks[c]);
        outputMoved |= followPeak(outputLevels[c], plugin.meters.outputPeaks[c]);
    }
    if (inputMoved) repaint(inputMeterArea().withTrimmedBottom(meterLabelHeight));
    if (outputMoved) repaint(outputMeterArea().withTrimmedBottom(meterLabelHeight));
    const std::pair<int, int> counts{plugin.meters.inputCount, plugin.meters.outputCount};
    if (std::exchange(channelCounts, counts) != counts) repaint();
}

juce::Rectangle<int> Editor::footerArea() const {
    return getLocalBounds().removeFromBottom(footerHeight).reduced(14, 7);
}

juce::Rectangle<int> Editor::statusArea() const { return footerArea().withTrimmedRight(2 * meterWidth + 16); }

juce::Rectangle<int> Editor::inputMeterArea() const {
    return footerArea().withTrimmedRight(meterWidth).removeFromRight(meterWidth).withTrimmedRight(14);
}

juce::Rectangle<int> Editor::outputMeterArea() const {
    return footerArea().removeFromRight(meterWidth).withTrimmedRight(8);
}

void Editor::paint(juce::Graphics& g) {
    g.fillAll(colours::panel);
    g.setColour(colours::window);
    g.fillRect(view->getBounds());
    g.drawHorizontalLine(headerHeight - 1, 0, static_cast<float>(getWidth()));
    g.drawHorizontalLine(getHeight() - footerHeight, 0, static_cast<float>(getWidth()));
    drawText(g, "AMBULO", {16, 5, 100, 24}, colours::accent, 20);
    drawText(g, "Version " AMBULO_VERSION, {16, 28, 190, 14}, colours::faint, 12);
    drawText(g, plugin.getName().fromFirstOccurrenceOf(" ", false, false), {112, 5, 104, 24}, colours::text, 20);
    drawMeter(g, outputMeterArea().toFloat(), "Out ", outputLevels.data(), channelCounts.second);
    drawMeter(g, inputMeterArea().toFloat(), "In ", inputLevels.data(), channelCounts.first);
    drawStatus(g, statusArea().toFloat());
}

Editor::Status Editor::currentStatus() const {
    const juce::String problem = plugin.failure() + state["error"].toString() + state["problem"].toString();
    if (problem.isNotEmpty() && problem != state["remedy"].toString()) return {problem, colours::error, {}};
    if (static_cast<bool>(state["loading"])) {
        const float progress = state["progress"];
        return {progress > 0 ? "Loading " + juce::String(juce::roundToInt(100 * progress)) + "%" : "Preparing",
                colours::text, progress};
    }
    const int overruns = state["overruns"];
    juce::String text = "Audio thread load " + juce::String(100 * load, 1) + "%, latency " +
                        juce::String(plugin.getLatencySamples()) + " samples";
    if (overruns > 0) text << ", " << overruns << " late pieces of tail";
    if (state["warnings"].size() == 0) return {text, colours::faint, {}};
    juce::StringArray warnings;
    for (const juce::var& warning : items(state["warnings"])) warnings.add(warning);
    if (overruns > 0) warnings.add(text);
    return {warnings.joinIntoString(" "), colours::warning, {}};
}

juce::String Editor::getTooltip() { return statusArea().contains(getMouseXYRelative()) ? status.text : juce::String(); }

void Editor::drawStatus(juce::Graphics& g, juce::Rectangle<float> area) const {
    if (status.progress.has_value()) {
        drawText(g, status.text, area.removeFromTop(26), status.colour, 14);
        g.setColour(colours::field);
        g.fillRect(area.withHeight(5));
        g.setColour(colours::accent);
        g.fillRect(area.withHeight(5).withWidth(*status.progress * area.getWidth()));
        return;
    }
    drawLines(g, status.text, area, status.colour, 14, 3);
}

void Editor::resized() {
    juce::Rectangle<int> area = getLocalBounds().withTrimmedBottom(footerHeight);
    juce::Rectangle<int> header = area.removeFromTop(headerHeight);
    presets.setBounds(header.removeFromRight(presetWidth).reduced(14, 11));
    if (group.isVisible()) group.setBounds(header.removeFromRight(groupWidth).reduced(0, 12));
    osc.setBounds(header.withTrimmedLeft(titleWidth).reduced(0, 2));
    scroller.setBounds(area.removeFromRight(panelWidth));
    panel.setSize(panelWidth - scroller.getScrollBarThickness(), panel.getHeight());
    view->setBounds(area);
    banner.setBounds(area);
}

bool Editor::isInterestedInFileDrag(const juce::StringArray& files) {
    return files.size() == 1 && plugin.id != "rotate";
}

void Editor::filesDropped(const juce::StringArray& files, int, int) { plugin.ask("drop", {{"file", files[0]}}); }

} // namespace ambulo
