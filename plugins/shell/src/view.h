// The picture in an editor, drawn from what Java says about the processor.
#pragma once

#include "look.h"
#include "mover.h"

namespace ambulo {

class View : public juce::Component {
public:
    explicit View(Plugin& owner) : plugin(owner) {}

    // The source whose controls are shown, from 1, and how a view chooses another.
    int selectedSource = 1;
    std::function<void(int)> selectSource;

    // Takes all that Java has said, and the part of it that is new.
    virtual void show(const juce::var& latest, const juce::var& changes) {
        state = latest;
        if (changesMoreThan(changes, {})) repaint();
    }

protected:
    // Whether anything is new but these parts, and those that only the rest of the editor shows.
    static bool changesMoreThan(const juce::var& changes, std::initializer_list<const char*> parts) {
        if (!changes.isObject()) return false;
        int others = changes.getDynamicObject()->getProperties().size();
        for (const char* part : {"loading", "progress", "problem", "remedy", "warnings", "osc", "overruns", "files",
                                 "unheard", "own", "presetHolds", "dragsShares"})
            others -= changes.hasProperty(part) ? 1 : 0;
        for (const char* part : parts) others -= changes.hasProperty(part) ? 1 : 0;
        return others > 0;
    }

    Plugin& plugin;
    juce::var state;
};

std::unique_ptr<View> makeRoomView(Plugin& plugin);
std::unique_ptr<View> makeSideView(Plugin& plugin);
std::unique_ptr<View> makeSourceTable(Plugin& plugin);
std::unique_ptr<View> makeSpeakersView(Plugin& plugin);
std::unique_ptr<View> makeFoveateView(Plugin& plugin);
std::unique_ptr<View> makeRotateView(Plugin& plugin);
std::unique_ptr<View> makeBinauralView(Plugin& plugin);

} // namespace ambulo
