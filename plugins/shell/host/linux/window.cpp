#include "window.h"

#include <X11/Xlib.h>
#include <poll.h>

struct EditorWindow::Frame final : Uncounted<IPlugFrame>, Uncounted<Linux::IRunLoop> {
    Display* display = XOpenDisplay(nullptr);
    Window window = 0;
    std::multimap<Linux::IEventHandler*, int> handlers;

    tresult queryInterface(const TUID id, void** found) override {
        *found =
            std::memcmp(id, Linux::IRunLoop_iid, sizeof(TUID)) == 0 ? static_cast<Linux::IRunLoop*>(this) : nullptr;
        return *found != nullptr ? kResultOk : kNoInterface;
    }
    tresult resizeView(IPlugView* view, ViewRect* size) override {
        XResizeWindow(display, window, static_cast<unsigned>(size->getWidth()),
                      static_cast<unsigned>(size->getHeight()));
        XSync(display, False);
        return view->onSize(size);
    }
    tresult registerEventHandler(Linux::IEventHandler* handler, Linux::FileDescriptor descriptor) override {
        handlers.emplace(handler, descriptor);
        return kResultOk;
    }
    tresult unregisterEventHandler(Linux::IEventHandler* handler) override {
        handlers.erase(handler);
        return kResultOk;
    }
    tresult registerTimer(Linux::ITimerHandler*, Linux::TimerInterval) override { return kNotImplemented; }
    tresult unregisterTimer(Linux::ITimerHandler*) override { return kNotImplemented; }
};

EditorWindow::EditorWindow(Instance& instance)
    : view(instance.controller->createView(ViewType::kEditor)), frame(std::make_unique<Frame>()) {
    Display* display = frame->display;
    check(view != nullptr && display != nullptr, "there is an editor and a display");
    ViewRect size;
    view->getSize(&size);
    frame->window =
        XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, static_cast<unsigned>(size.getWidth()),
                            static_cast<unsigned>(size.getHeight()), 0, 0, 0);
    XMapWindow(display, frame->window);
    XSync(display, False);
    view->setFrame(frame.get());
    check(view->attached(reinterpret_cast<void*>(frame->window), kPlatformTypeX11EmbedWindowID) == kResultOk,
          "the editor opens");
}

EditorWindow::~EditorWindow() {
    view->removed();
    view->setFrame(nullptr);
    view->release();
    XCloseDisplay(frame->display);
}

IPlugFrame& EditorWindow::plugFrame() { return *frame; }

void EditorWindow::pump() {
    for (int round = 0; round < 20; round++) {
        bool served = false;
        for (const auto& [handler, descriptor] : std::multimap(frame->handlers)) {
            pollfd wait{descriptor, POLLIN, 0};
            if (frame->handlers.count(handler) == 0 || poll(&wait, 1, 0) <= 0) continue;
            handler->onFDIsSet(descriptor);
            served = true;
        }
        if (!served) return;
    }
}

void EditorWindow::await(int milliseconds) const {
    std::vector<pollfd> waits;
    for (const auto& [handler, descriptor] : frame->handlers) waits.push_back({descriptor, POLLIN, 0});
    poll(waits.data(), waits.size(), milliseconds);
}
