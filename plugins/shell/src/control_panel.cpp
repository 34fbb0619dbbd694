#include "control_panel.h"

#include "osc_controls.h"

namespace ambulo {
namespace {

constexpr int rowHeight = 29, labelWidth = 112;

// The order and grouping of the controls. A parameter that is not named here goes last, so a new one needs no change.
const char* layoutOf(const juce::String& id) {
    if (id == "room")
        return "#Scene scene rendering scenario #Room room-length room-width room-height reverb-time #Listener x y z @ "
               "#Panning panning neighbours exponent outside fade-distance crossfade #Output gain order align "
               "scene-channels scene-mirror #Head yaw recentre pitch roll qw qx qy qz centre-yaw centre-pitch "
               "centre-roll";
    if (id == "rotate")
        return "#Orientation yaw pitch roll recentre meaning smoothing #Output gain order #Quaternion qw qx qy qz "
               "#Centre "
               "centre-yaw centre-pitch centre-roll";
    if (id == "binaural")
        return "#Head hrtf hrtf-level hrtf-mirror diffuse #Decoder method order #Headphones headphones "
               "headphones-invert #Output gain";
    return "#Clusters output clustering model percentile budget gain @ #Listener x y z yaw pitch roll recentre focus "
           "focus-azimuth focus-elevation rolloff #Binaural hrtf "
           "hrtf-level hrtf-mirror diffuse near-field headphones headphones-invert #Room scene rendering scenario "
           "room-length room-width room-height "
           "reverb-time panning";
}

struct Heading : ControlPanel::Row {
    explicit Heading(juce::String text) : title(std::move(text)) {}
    void paint(juce::Graphics& g) override {
        drawText(g, title.toUpperCase(), getLocalBounds().toFloat().withTrimmedTop(8), colours::accent, 12);
    }
    const juce::String title;
};

// A name at the left and one control at the right.
template <typename Control> struct Labelled : ControlPanel::Row {
    template <typename... Args>
    Labelled(juce::String text, const juce::String& help, Args&... args) : title(std::move(text)), control(args...) {
        addAndMakeVisible(control);
        control.setTitle(title);
        control.setTooltip(help);
        setTooltip(help);
    }
    void paint(juce::Graphics& g) override {
        drawText(g, title, getLocalBounds().toFloat().withWidth(labelWidth), colours::text, 14);
    }
    void resized() override { control.setBounds(getLocalBounds().withTrimmedLeft(labelWidth).reduced(0, 3)); }
    const juce::String title;
    Control control;
};

void change(HostParameter& parameter, float value) {
    parameter.beginChangeGesture();
    parameter.setValueNotifyingHost(value);
    parameter.endChangeGesture();
}

juce::String titleOf(const HostParameter& parameter) {
    return parameter.id.startsWith("source") ? parameter.title.fromLastOccurrenceOf(" ", false, false)
                                             : parameter.title;
}

struct SliderRow final : Labelled<juce::Slider> {
    explicit SliderRow(HostParameter& shown)
        : Labelled(titleOf(shown), shown.description + " Double-click for the default."), parameter(shown) {
        control.setTextBoxStyle(juce::Slider::TextBoxRight, false, 74, 22);
        control.setColour(juce::Slider::textBoxOutlineColourId, juce::Colours::transparentBlack);
        control.setRange(0, 1);
        control.setScrollWheelEnabled(false);
        control.setDoubleClickReturnValue(true, parameter.getDefaultValue());
        control.getProperties().set("zero", parameter.unit == "dB" ? 0 : parameter.normalise(0));
        control.valueFromTextFunction = [this](const juce::String& text) { return parameter.getValueForText(text); };
        control.textFromValueFunction = [this](double value) {
            const juce::String text = parameter.getText(static_cast<float>(value), 32);
            return text == "auto"
                       ? text
                       : text + (parameter.unit == "deg" ? juce::String::fromUTF8("\u00b0") : " " + parameter.unit)
                                    .trimEnd();
        };
        control.onDragStart = [this] { parameter.beginChangeGesture(); };
        control.onValueChange = [this] { parameter.setValueNotifyingHost(static_cast<float>(control.getValue())); };
        control.onDragEnd = [this] { parameter.endChangeGesture(); };
        control.updateText();
    }

    void show(const juce::var&) override {
        if (control.getProperties().set("unset", std::isnan(parameter.real()))) control.repaint();
        control.setValue(parameter.getValue(), juce::dontSendNotification);
    }

    HostParameter& parameter;
};

// A scenario is automated by its number, and shown by its name where the editor knows the scene.
struct ChoiceRow final : Labelled<juce::ComboBox> {
    explicit ChoiceRow(HostParameter& shown)
        : Labelled(titleOf(shown), shown.description), parameter(shown),
          lastStep(static_cast<float>(shown.getNumSteps() - 1)) {
        for (int step = 0; step < parameter.getNumSteps(); step++)
            control.addItem(parameter.getText(static_cast<float>(step) / lastStep, 32), step + 1);
        control.onChange = [this] { change(parameter, static_cast<float>(control.getSelectedId() - 1) / lastStep); };
    }

    void show(const juce::var& state) override {
        const bool named = parameter.id == "scenario" && state.hasProperty("scenarios");
        if (named && state["scenarios"] != names) {
            names = state["scenarios"];
            control.setTextWhenNothingSelected("none");
            control.clear(juce::dontSendNotification);
            for (int i = 0; i < std::min(names.size(), parameter.getNumSteps() - 1); i++)
                control.addItem(names[i], i + 2);
        }
        control.setSelectedId(named ? static_cast<int>(state["scenario"]) + 2
                                    : juce::roundToInt(parameter.getValue() * lastStep) + 1,
                              juce::dontSendNotification);
    }

    HostParameter& parameter;
    const float lastStep;
    juce::var names;
};

struct TriggerRow final : Labelled<juce::TextButton> {
    TriggerRow(Plugin& plugin, HostParameter& parameter) : Labelled("", parameter.description) {
        control.setButtonText(parameter.title);
        control.onClick = [&] {
            change(parameter, 1);
            plugin.ask("exchange");
            change(parameter, 0);
        };
    }
};

struct FileRow final : Labelled<juce::TextButton> {
    FileRow(Plugin& owner, const juce::String& parameterId)
        : Labelled(parameterId == "hrtf"    ? "HRTF"
                   : parameterId == "scene" ? "Scene"
                                            : "Filter",
                   ""),
          plugin(owner), id(parameterId) {
        addAndMakeVisible(clear);
        clear.setTooltip("Back to the default");
        clear.onClick = [this] { plugin.ask("set", {{"id", id}, {"text", ""}}); };
        control.onClick = [this] {
            const juce::File start = juce::File::isAbsolutePath(file) ? juce::File(file) : juce::File();
            chooser = std::make_unique<juce::FileChooser>(
                "Choose a file: " + title, start,
                id == "hrtf"
                    ? juce::String("*.sofa")
                    : juce::String(id == "scene" ? "*.xml;*.sofa;*.txt;*.csv;" : "*.sofa;*.txt;") + soundFiles);
            chooser->launchAsync(juce::FileBrowserComponent::openMode | juce::FileBrowserComponent::canSelectFiles,
                                 [this](const juce::FileChooser& done) {
                                     if (done.getResult() != juce::File())
                                         plugin.ask("set", {{"id", id}, {"text", done.getResult().getFullPathName()}});
                                 });
        };
    }

    void resized() override {
        Labelled::resized();
        clear.setBounds(control.getBounds().removeFromRight(26));
        control.setBounds(control.getBounds().withTrimmedRight(30));
    }

    // Every simulated scene is called scene.xml, so its folder names it.
    void show(const juce::var& state) override {
        file = state["files"][juce::Identifier(id)].toString();
        const juce::String name = file.replaceCharacter('\\', '/')
                                      .upToLastOccurrenceOf("/scene.xml", false, false)
                                      .fromLastOccurrenceOf("/", false, false);
        control.setButtonText(file.isNotEmpty() ? name
                              : id == "hrtf"    ? "Built-in KEMAR"
                              : id == "scene" && (plugin.id == "room" || plugin.parameter("rendering")->real() > 0)
                                  ? "Built-in hall"
                                  : "None");
        control.setTooltip(file.isNotEmpty() ? file : "Click to choose a file, or drop one on the window.");
        clear.setEnabled(file.isNotEmpty());
    }

    Plugin& plugin;
    const juce::String id;
    juce::String file;
    juce::TextButton clear{juce::String::fromUTF8("\u00d7")};
    std::unique_ptr<juce::FileChooser> chooser;
};

struct SourceRow final : Labelled<juce::ComboBox> {
    SourceRow(Plugin& plugin, ControlPanel& panel) : Labelled("Input", "Each input channel is one source.") {
        for (int number = 1; plugin.parameter("source" + juce::String(number) + ".x") != nullptr; number++)
            control.addItem("Source " + juce::String(number), number);
        control.setSelectedId(panel.selectedSource(), juce::dontSendNotification);
        // Choosing rebuilds the rows, this one too.
        control.onChange = [this, owner = juce::Component::SafePointer<ControlPanel>(&panel)] {
            juce::MessageManager::callAsync([owner, number = control.getSelectedId()] {
                if (owner != nullptr) owner->selectSource(number);
            });
        };
    }
};

template <typename Field> struct OscRow final : Labelled<Field> {
    OscRow(Plugin& plugin, const juce::var& setting)
        : Labelled<Field>(setting["name"].toString(), setting["description"].toString(), plugin, setting) {}
    void show(const juce::var& state) override { this->control.show(state); }
};

ControlPanel::Row* rowFor(Plugin& plugin, const juce::String& id) {
    HostParameter* parameter = plugin.parameter(id);
    if (id.startsWith("#")) return new Heading(id.substring(1));

    if (parameter == nullptr) return new FileRow(plugin, id);
    if (parameter->kind == "trigger") return new TriggerRow(plugin, *parameter);
    if (parameter->isDiscrete() && parameter->getNumSteps() <= 64) return new ChoiceRow(*parameter);
    return new SliderRow(*parameter);
}

} // namespace

ControlPanel::ControlPanel(Plugin& owner) : plugin(owner) { build(); }

void ControlPanel::selectSource(int number) {
    if (std::exchange(source, number) != number) build();
}

void ControlPanel::build() {
    rows.clear();
    if (plugin.failure().isNotEmpty()) return;
    juce::StringArray ids = juce::StringArray::fromTokens(layoutOf(plugin.id), false), sourceIds, others;
    for (juce::AudioProcessorParameter* each : plugin.getParameters()) {
        const juce::String id = static_cast<HostParameter*>(each)->id;
        if (id.startsWith("source" + juce::String(source) + "."))
            sourceIds.add(id);
        else if (!id.startsWith("source") && !ids.contains(id))
            others.add(id);
    }
    if (!others.isEmpty()) ids.add("#More");
    ids.addArray(others);
    for (const juce::String& id : ids) {
        if (id != "@") {
            rows.add(rowFor(plugin, id));
            continue;
        }
        rows.add(new Heading("Source"));
        rows.add(new SourceRow(plugin, *this));
        for (const juce::String& sourceId : sourceIds) rows.add(rowFor(plugin, sourceId));
    }
    rows.add(new Heading("OSC"));
    // The first setting, the port, is in the editor's header.
    for (int i = 1; i < plugin.oscSettings().size(); i++) {
        const juce::var& setting = plugin.oscSettings()[i];
        if (setting["choices"].size() > 0)
            rows.add(new OscRow<ProfileField>(plugin, setting));
        else
            rows.add(new OscRow<OscField>(plugin, setting));
    }
    for (Row* row : rows) addAndMakeVisible(row);
    setSize(getWidth(), rowHeight * rows.size() + 10);
    resized();
}

void ControlPanel::show(const juce::var& state) {
    for (Row* row : rows) row->show(state);
}

void ControlPanel::resized() {
    for (int i = 0; i < rows.size(); i++) rows[i]->setBounds(14, i * rowHeight, getWidth() - 22, rowHeight);
}

} // namespace ambulo
