// A plug-in's editor in an X11 window, with the event loop that a Linux host lends it.
#pragma once

#include "instance.h"

#include <chrono>
#include <functional>

// JUCE expects the names that a window manager registers, and a bare virtual display has none. Call it before any
// module is loaded.
void standInForWindowManager();

class EditorWindow : Uncounted<IPlugFrame>, Uncounted<Linux::IRunLoop> {
public:
    explicit EditorWindow(Instance& instance);
    virtual ~EditorWindow();

    // Returns the size that the editor settles on.
    ViewRect resize(int width, int height);
    // Serves the editor's events that are due.
    void pump();
    // Sleeps until there is an event, or for this long.
    void await(int milliseconds) const;

private:
    tresult queryInterface(const TUID id, void** found) override;
    tresult resizeView(IPlugView* view, ViewRect* size) override;
    tresult registerEventHandler(Linux::IEventHandler* handler, Linux::FileDescriptor descriptor) override;
    tresult unregisterEventHandler(Linux::IEventHandler* handler) override;
    tresult registerTimer(Linux::ITimerHandler*, Linux::TimerInterval) override { return kNotImplemented; }
    tresult unregisterTimer(Linux::ITimerHandler*) override { return kNotImplemented; }

    IPlugView* view;
    struct _XDisplay* display;
    unsigned long window;
    std::multimap<Linux::IEventHandler*, int> handlers;
};
