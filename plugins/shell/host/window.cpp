#include "window.h"

#include <X11/Xlib.h>
#include <poll.h>

void standInForWindowManager() {
    XInitThreads();
    Display* display = XOpenDisplay(nullptr);
    if (display == nullptr) return;
    for (const char* name : {"WM_PROTOCOLS", "WM_TAKE_FOCUS", "WM_DELETE_WINDOW", "WM_CHANGE_STATE", "WM_STATE",
                             "_NET_WM_PING", "_NET_WM_WINDOW_TYPE", "_NET_WM_STATE"})
        XInternAtom(display, name, False);
}

EditorWindow::EditorWindow(Instance& instance)
    : view(instance.controller->createView(ViewType::kEditor)), display(XOpenDisplay(nullptr)) {
    check(view != nullptr && display != nullptr, "there is an editor and a display");
    ViewRect size;
    view->getSize(&size);
    window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, static_cast<unsigned>(size.getWidth()),
                                 static_cast<unsigned>(size.getHeight()), 0, 0, 0);
    XMapWindow(display, window);
    XSync(display, False);
    view->setFrame(this);
    check(view->attached(reinterpret_cast<void*>(window), kPlatformTypeX11EmbedWindowID) == kResultOk,
          "the editor opens");
}

EditorWindow::~EditorWindow() {
    view->removed();
    view->setFrame(nullptr);
    view->release();
    XCloseDisplay(display);
}

ViewRect EditorWindow::resize(int width, int height) {
    ViewRect size(0, 0, width, height);
    check(view->canResize() == kResultTrue, "the editor is resizable");
    view->checkSizeConstraint(&size);
    resizeView(view, &size);
    view->getSize(&size);
    return size;
}

void EditorWindow::pump() {
    for (int round = 0; round < 20; round++) {
        bool served = false;
        for (const auto& [handler, descriptor] : std::multimap(handlers)) {
            pollfd wait{descriptor, POLLIN, 0};
            if (handlers.count(handler) == 0 || poll(&wait, 1, 0) <= 0) continue;
            handler->onFDIsSet(descriptor);
            served = true;
        }
        if (!served) return;
    }
}

void EditorWindow::await(int milliseconds) const {
    std::vector<pollfd> waits;
    for (const auto& [handler, descriptor] : handlers) waits.push_back({descriptor, POLLIN, 0});
    poll(waits.data(), waits.size(), milliseconds);
}

tresult EditorWindow::queryInterface(const TUID id, void** found) {
    *found = std::memcmp(id, Linux::IRunLoop_iid, sizeof(TUID)) == 0 ? static_cast<Linux::IRunLoop*>(this) : nullptr;
    return *found != nullptr ? kResultOk : kNoInterface;
}

tresult EditorWindow::resizeView(IPlugView*, ViewRect* size) {
    XResizeWindow(display, window, static_cast<unsigned>(size->getWidth()), static_cast<unsigned>(size->getHeight()));
    XSync(display, False);
    return view->onSize(size);
}

tresult EditorWindow::registerEventHandler(Linux::IEventHandler* handler, Linux::FileDescriptor descriptor) {
    handlers.emplace(handler, descriptor);
    return kResultOk;
}

tresult EditorWindow::unregisterEventHandler(Linux::IEventHandler* handler) {
    handlers.erase(handler);
    return kResultOk;
}
