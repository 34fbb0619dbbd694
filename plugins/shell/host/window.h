// A plug-in's editor in a window of the system's, with the event loop that a host lends it.
#pragma once

#include "instance.h"

#include <memory>

class EditorWindow {
public:
    explicit EditorWindow(Instance& instance);
    ~EditorWindow();

    // Returns the size that the editor settles on.
    ViewRect resize(int width, int height) {
        ViewRect size(0, 0, width, height);
        check(view->canResize() == kResultTrue, "the editor is resizable");
        view->checkSizeConstraint(&size);
        plugFrame().resizeView(view, &size);
        view->getSize(&size);
        return size;
    }
    // Serves the editor's events that are due.
    void pump();
    // Sleeps until there is an event, or for this long.
    void await(int milliseconds) const;

private:
    struct Frame;
    IPlugFrame& plugFrame();

    IPlugView* view;
    std::unique_ptr<Frame> frame;
};
