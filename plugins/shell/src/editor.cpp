#include "editor.h"

namespace ambulo {
namespace {

constexpr int headerHeight = 48, footerHeight = 58, panelWidth = 350, titleWidth = 220;
constexpr float meterWidth = 150, meterRangeDb = 60, fallPerFrame = 0.85f;

std::unique_ptr<View> viewFor(Plugin& plugin) {
    return (plugin.id == "room"       ? makeRoomView
            : plugin.id == "rotate"   ? makeRotateView
            : plugin.id == "binaural" ? makeBinauralView
                                      : makeFoveateView)(plugin);
}

void drawMeter(juce::Graphics& g, juce::Rectangle<float> area, const char* name, const float* levels, int count) {
    drawText(g, name + juce::String(count), area.removeFromBottom(15), colours::faint, 12);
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

} // namespace

Editor::Editor(Plugin& owner)
    : AudioProcessorEditor(owner), plugin(owner), view(viewFor(owner)), panel(owner), osc(owner) {
    setLookAndFeel(&look);
    view->selectSource = [this](int number) {
        panel.selectSource(number);
        view->selectedSource = number;
    };
    scroller.setViewedComponent(&panel, false);
    scroller.setScrollBarsShown(true, false);
    presets.setTitle("Preset");
    for (int i = 0; i < plugin.getNumPrograms() && plugin.failure().isEmpty(); i++)
        presets.addItem(plugin.getProgramName(i), i + 1);
    presets.onChange = [this] {
        plugin.setCurrentProgram(presets.getSelectedItemIndex());
        plugin.updateHostDisplay(juce::AudioProcessor::ChangeDetails().withProgramChanged(true));
    };
    for (juce::Component* child : std::initializer_list<juce::Component*>{view.get(), &scroller, &presets, &osc})
        addAndMakeVisible(child);
    setResizable(true, true);
    setResizeLimits(780, 460, 2600, 1800);
    setSize(960, 640);
    plugin.meters.wanted = true;
    timerCallback();
    startTimerHz(25);
}

Editor::~Editor() {
    plugin.meters.wanted = false;
    setLookAndFeel(nullptr);
}

void Editor::timerCallback() {
    state = plugin.ask("view");
    view->selectedSource = panel.selectedSource();
    view->show(state);
    panel.show(state);
    osc.show(state);
    if (!presets.isPopupActive()) presets.setSelectedItemIndex(plugin.getCurrentProgram(), juce::dontSendNotification);
    for (size_t c = 0; c < inputLevels.size(); c++) {
        inputLevels[c] =
            std::max(fallPerFrame * inputLevels[c], std::min(2.0f, plugin.meters.inputPeaks[c].exchange(0)));
        outputLevels[c] =
            std::max(fallPerFrame * outputLevels[c], std::min(2.0f, plugin.meters.outputPeaks[c].exchange(0)));
    }
    repaint(getLocalBounds().removeFromBottom(footerHeight));
}

void Editor::paint(juce::Graphics& g) {
    g.fillAll(colours::panel);
    g.setColour(colours::window);
    g.fillRect(view->getBounds());
    g.drawHorizontalLine(headerHeight - 1, 0, static_cast<float>(getWidth()));
    g.drawHorizontalLine(getHeight() - footerHeight, 0, static_cast<float>(getWidth()));
    drawText(g, "AMBULO", {16, 0, 100, headerHeight}, colours::accent, 20);
    drawText(g, plugin.getName().fromFirstOccurrenceOf(" ", false, false), {112, 0, 200, headerHeight}, colours::text,
             20);
    juce::Rectangle<float> footer = getLocalBounds().removeFromBottom(footerHeight).toFloat().reduced(14, 7);
    drawMeter(g, footer.removeFromRight(meterWidth).withTrimmedRight(8), "Out ", outputLevels.data(),
              plugin.meters.outputCount);
    drawMeter(g, footer.removeFromRight(meterWidth).withTrimmedRight(14), "In ", inputLevels.data(),
              plugin.meters.inputCount);
    drawStatus(g, footer.withTrimmedRight(16));
}

void Editor::drawStatus(juce::Graphics& g, juce::Rectangle<float> area) const {
    const juce::String problem = plugin.failure() + state["error"].toString() + state["problem"].toString();
    if (problem.isEmpty() && static_cast<bool>(state["loading"])) {
        const float progress = state["progress"];
        drawText(g, progress > 0 ? "Loading " + juce::String(juce::roundToInt(100 * progress)) + "%" : "Preparing",
                 area.removeFromTop(26), colours::text, 14);
        g.setColour(colours::field);
        g.fillRect(area.withHeight(5));
        g.setColour(colours::accent);
        g.fillRect(area.withHeight(5).withWidth(progress * area.getWidth()));
        return;
    }
    const int overruns = state["overruns"];
    juce::String text = "Audio thread load " + juce::String(100 * plugin.meters.load, 1) + "%, latency " +
                        juce::String(plugin.getLatencySamples()) + " samples";
    if (overruns > 0) text << ", " << overruns << " late pieces of tail";
    for (const juce::var& warning : items(state["warnings"])) text << "\n" << warning.toString();
    g.setColour(problem.isNotEmpty()           ? colours::error
                : state["warnings"].size() > 0 ? colours::warning
                                               : colours::faint);
    g.setFont(14);
    g.drawFittedText(problem.isNotEmpty() ? problem : text, area.toNearestInt(), juce::Justification::centredLeft, 4,
                     0.9f);
}

void Editor::resized() {
    juce::Rectangle<int> area = getLocalBounds().withTrimmedBottom(footerHeight);
    juce::Rectangle<int> header = area.removeFromTop(headerHeight);
    presets.setBounds(header.removeFromRight(panelWidth).reduced(14, 11));
    osc.setBounds(header.withTrimmedLeft(titleWidth).reduced(0, 2));
    scroller.setBounds(area.removeFromRight(panelWidth));
    panel.setSize(panelWidth - scroller.getScrollBarThickness(), panel.getHeight());
    view->setBounds(area);
}

bool Editor::isInterestedInFileDrag(const juce::StringArray& files) {
    return files.size() == 1 && plugin.id != "rotate";
}

// Where a plug-in takes several kinds of file, the ending decides.
void Editor::filesDropped(const juce::StringArray& files, int, int) {
    const juce::File file(files[0]);
    const bool headOnly = plugin.id == "binaural";
    const char* id = plugin.id != "room" && file.hasFileExtension("sofa")                   ? "hrtf"
                     : headOnly || (plugin.id == "foveate" && file.hasFileExtension("wav")) ? "headphones"
                                                                                            : "scene";
    plugin.ask("set", {{"id", id}, {"text", files[0]}});
}

} // namespace ambulo
