#include "control_panel.h"

#include "osc_controls.h"

namespace ambulo {
namespace {

constexpr int rowHeight = 26, reasonHeight = 16, margin = 14, mostChoices = 65;

// The order of the controls, the most used first. # starts a heading, and @ stands for the chosen source. A parameter
// that is not named here goes last, so a new one needs no change.
juce::String layoutOf(const juce::String& id) {
    if (id == "room")
        return "#Room scene rendering scenario room-length room-width room-height reverb-time gain "
               "#Listener y x z yaw @ @y @x @z @gain @directivity @facing @mute @azimuth @elevation @distance "
               "find-sources #Headphones hrtf headphones #Head recentre pitch roll centre-yaw centre-pitch centre-roll "
               "qw qx qy qz #Panning panning neighbours exponent outside fade-distance crossfade "
               "#Responses order align scene-channels scene-mirror direct max-error";
    if (id == "rotate")
        return "#Orientation yaw pitch roll recentre meaning smoothing #Output gain order #Quaternion qw qx qy qz "
               "#Centre centre-yaw centre-pitch centre-roll";
    if (id == "binaural")
        return "#Head hrtf hrtf-level hrtf-mirror diffuse #Decoder method order #Headphones headphones "
               "headphones-invert #Output gain";
    if (id == "speakers")
        return "#Loudspeakers layout order decoder distances gain #Bass subwoofers crossover subwoofer-gain "
               "#Test test test-channel test-level #Headphones audition hrtf headphones";
    return "#Clusters output clustering percentile budget gain #Listener y x z yaw recentre "
           "@ @y @x @z @gain @mute @azimuth @elevation @distance @directivity @facing find-sources "
           "#Hearing model focus focus-azimuth focus-elevation rolloff pitch roll "
           "#Headphones hrtf hrtf-level hrtf-mirror diffuse near-field headphones headphones-invert "
           "#Room scene rendering scenario room-length room-width room-height reverb-time panning";
}

struct Heading final : Row {
    explicit Heading(juce::String text) : title(std::move(text)) {}
    void paint(juce::Graphics& g) override {
        drawText(g, title.toUpperCase(), getLocalBounds().toFloat().withTrimmedTop(8), colours::accent, 12);
    }
    const juce::String title;
};

// A scenario is automated by its number, and shown by its name where the editor knows the scene.
struct ChoiceRow final : Labelled<juce::ComboBox> {
    explicit ChoiceRow(HostParameter& shown)
        : Labelled(titleOf(shown), shown.description), parameter(shown),
          lastStep(static_cast<float>(shown.getNumSteps() - 1)) {
        for (int step = 0; step < parameter.getNumSteps(); step++) {
            const juce::String text = parameter.getText(static_cast<float>(step) / lastStep, 32);
            control.addItem(!parameter.words.isEmpty()                    ? parameter.words[step]
                            : text == "auto"                              ? "Automatic"
                            : parameter.id == "test-channel" && step == 0 ? "All in turn"
                                                                          : text,
                            step + 1);
        }
        control.onChange = [this] { parameter.change(static_cast<float>(control.getSelectedId() - 1) / lastStep); };
    }

    void show(const juce::var& state) override {
        const bool named = parameter.id == "scenario" && state.hasProperty("scenarios");
        if (named && state["scenarios"] != names) {
            names = state["scenarios"];
            control.setTextWhenNothingSelected("None");
            control.clear(juce::dontSendNotification);
            for (int i = 0; i < std::min(names.size(), parameter.getNumSteps() - 1); i++)
                control.addItem(names[i], i + 2);
            shownId = 0;
        }
        const int id =
            named ? static_cast<int>(state["scenario"]) + 2 : juce::roundToInt(parameter.getValue() * lastStep) + 1;
        if (std::exchange(shownId, id) != id) control.setSelectedId(id, juce::dontSendNotification);
    }

    HostParameter& parameter;
    const float lastStep;
    juce::var names;
    // Only a change is shown, so that a choice is not undone before it has been passed on.
    int shownId = 0;
};

struct SwitchRow final : Labelled<juce::ToggleButton> {
    explicit SwitchRow(HostParameter& shown) : Labelled(titleOf(shown), shown.description), parameter(shown) {
        control.onClick = [this] { parameter.change(control.getToggleState() ? 1.0f : 0.0f); };
    }
    void show(const juce::var&) override { control.setToggleState(parameter.real() > 0, juce::dontSendNotification); }
    HostParameter& parameter;
};

struct TriggerRow final : Labelled<juce::TextButton> {
    TriggerRow(Plugin& plugin, HostParameter& parameter) : Labelled("", parameter.description) {
        control.setButtonText(parameter.title);
        control.onClick = [&] {
            parameter.change(1);
            plugin.ask("exchange");
            parameter.change(0);
        };
    }
};

// The heading of a source's controls, which also chooses the source.
struct SourceRow final : Labelled<juce::ComboBox> {
    SourceRow(Plugin& plugin, ControlPanel& panel) : Labelled("", "Each input channel is one source.") {
        control.setTitle("Source");
        for (int number = 1; plugin.parameter(prefixOf(number) + "x") != nullptr; number++)
            control.addItem("Input " + juce::String(number), number);
        control.setSelectedId(panel.selectedSource(), juce::dontSendNotification);
        // Choosing rebuilds the rows, this one too.
        control.onChange = [this, owner = juce::Component::SafePointer<ControlPanel>(&panel)] {
            juce::MessageManager::callAsync([owner, number = control.getSelectedId()] {
                if (owner != nullptr) owner->selectSource(number);
            });
        };
    }
    void paint(juce::Graphics& g) override { drawText(g, "SOURCE", getLocalBounds().toFloat(), colours::source, 12); }
};

template <typename Field> struct OscRow final : Labelled<Field> {
    OscRow(Plugin& plugin, const juce::var& setting)
        : Labelled<Field>(setting["name"].toString(), setting["description"].toString(), plugin, setting) {}
    void show(const juce::var& state) override { this->control.show(state); }
};

} // namespace

ControlPanel::ControlPanel(Plugin& owner) : plugin(owner) { build(); }

void ControlPanel::selectSource(int number) {
    if (std::exchange(source, number) != number) build();
}

Row* ControlPanel::rowFor(const juce::String& id) {
    if (id.startsWith("#")) return new Heading(id.substring(1));
    if (id == "@") return new SourceRow(plugin, *this);
    const int number = id.startsWith("@") ? source : 0;
    const juce::String name = id.trimCharactersAtStart("@");
    const int axis = juce::StringArray{"x", "y", "z"}.indexOf(name);
    if (axis >= 0) return makePlaceRow(plugin, number, static_cast<size_t>(axis));
    HostParameter* parameter = plugin.parameter(prefixOf(number) + name);
    if (parameter == nullptr) return makeFileRow(plugin, id);
    if (parameter->kind == "trigger") return new TriggerRow(plugin, *parameter);
    if (parameter->isBoolean()) return new SwitchRow(*parameter);
    if (parameter->isDiscrete() && parameter->getNumSteps() <= mostChoices) return new ChoiceRow(*parameter);
    return makeSliderRow(plugin, *parameter, number);
}

void ControlPanel::build() {
    rows.clear();
    reasons.clear();
    if (plugin.failure().isNotEmpty()) return;
    juce::StringArray ids = juce::StringArray::fromTokens(layoutOf(plugin.id), false), others;
    for (juce::AudioProcessorParameter* each : plugin.getParameters()) {
        const juce::String id = static_cast<HostParameter*>(each)->id.replace(prefixOf(source), "@");
        // The rows of x and y write these too.
        const bool isShare = id.endsWith("across") || id.endsWith("along");
        if (!id.startsWith("source") && !isShare && !ids.contains(id)) others.add(id);
    }
    if (!others.isEmpty()) ids.add("#More");
    ids.addArray(others);
    for (const juce::String& id : ids) rows.add(rowFor(id))->idleId = id.replace("@", "source.");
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
}

void ControlPanel::show(const juce::var& state) {
    juce::StringArray latest;
    for (Row* row : rows) {
        row->show(state);
        latest.add(row->idleId.isEmpty() ? juce::String() : state["idle"][juce::Identifier(row->idleId)].toString());
    }
    if (latest == reasons) return;
    reasons = latest;
    for (int i = 0; i < rows.size(); i++) rows[i]->setIdle(reasons[i]);
    resized();
    setSize(getWidth(), rows.getLast()->getBottom() + margin);
    repaint();
}

bool ControlPanel::endsRun(int row) const { return reasons[row].isNotEmpty() && reasons[row] != reasons[row + 1]; }

void ControlPanel::paint(juce::Graphics& g) {
    for (int i = 0; i < rows.size(); i++) {
        if (!endsRun(i)) continue;
        const juce::Rectangle<int> line = rows[i]->getBounds().translated(0, rowHeight - 2).withHeight(reasonHeight);
        drawText(g, reasons[i], line.toFloat(), colours::faint, 12, juce::Justification::centredRight);
    }
}

void ControlPanel::resized() {
    for (int i = 0, top = 0; i < rows.size(); top += rowHeight + (endsRun(i) ? reasonHeight : 0), i++)
        rows[i]->setBounds(margin, top, getWidth() - margin - 8, rowHeight);
}

} // namespace ambulo
