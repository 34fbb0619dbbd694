// The picture in an editor, drawn from what Java says about the processor.
#pragma once

#include "look.h"
#include "plugin.h"

namespace ambulo {

class View : public juce::Component {
public:
    explicit View(Plugin& owner) : plugin(owner) {}
    ~View() override { endDrag(); }

    // The source whose controls are shown, from 1, and how a view chooses another.
    int selectedSource = 1;
    std::function<void(int)> selectSource;

    // Takes all that Java has said, and the part of it that is new.
    virtual void show(const juce::var& latest, const juce::var& changes) {
        state = latest;
        if (changesMoreThan(changes, {})) repaint();
    }

    void mouseUp(const juce::MouseEvent&) override { endDrag(); }

protected:
    // Whether anything is new but these parts, and those that only the rest of the editor shows.
    static bool changesMoreThan(const juce::var& changes, std::initializer_list<const char*> parts) {
        if (!changes.isObject()) return false;
        int others = changes.getDynamicObject()->getProperties().size();
        for (const char* part : {"loading", "progress", "problem", "warnings", "osc", "overruns", "files"})
            others -= changes.hasProperty(part) ? 1 : 0;
        for (const char* part : parts) others -= changes.hasProperty(part) ? 1 : 0;
        return others > 0;
    }

    // A drag is one gesture on two parameters, which the host records as automation.
    void beginDrag(const juce::String& firstId, const juce::String& secondId) {
        endDrag();
        for (const juce::String& each : {firstId, secondId}) {
            if (HostParameter* found = plugin.parameter(each)) dragged.push_back(found);
        }
        for (HostParameter* each : dragged) each->beginChangeGesture();
    }

    // A place beyond the automation lane's range goes straight to Java.
    void dragTo(double first, double second) {
        for (size_t i = 0; i < dragged.size(); i++) {
            const double value = i == 0 ? first : second;
            if (value >= dragged[i]->minimum && value <= dragged[i]->maximum)
                dragged[i]->setValueNotifyingHost(dragged[i]->normalise(value));
            else
                plugin.ask("set", {{"id", dragged[i]->id}, {"text", juce::String(value, 3)}});
        }
    }

    bool dragging() const { return !dragged.empty(); }

    Plugin& plugin;
    juce::var state;

private:
    void endDrag() {
        for (HostParameter* each : std::exchange(dragged, {})) each->endChangeGesture();
    }

    std::vector<HostParameter*> dragged;
};

std::unique_ptr<View> makeRoomView(Plugin& plugin);
std::unique_ptr<View> makeFoveateView(Plugin& plugin);
std::unique_ptr<View> makeRotateView(Plugin& plugin);
std::unique_ptr<View> makeBinauralView(Plugin& plugin);

} // namespace ambulo
