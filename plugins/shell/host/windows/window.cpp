#include "window.h"

#include <windows.h>

struct EditorWindow::Frame final : Uncounted<IPlugFrame> {
    HWND window = CreateWindowW(L"STATIC", L"Editor", WS_POPUP | WS_CLIPCHILDREN | SS_NOTIFY, 0, 0, 1, 1, nullptr,
                                nullptr, nullptr, nullptr);

    void fit(const ViewRect& size) {
        SetWindowPos(window, HWND_TOP, 0, 0, size.getWidth(), size.getHeight(), SWP_SHOWWINDOW);
    }
    tresult resizeView(IPlugView* view, ViewRect* size) override {
        fit(*size);
        return view->onSize(size);
    }
};

EditorWindow::EditorWindow(Instance& instance)
    : view(instance.controller->createView(ViewType::kEditor)), frame(std::make_unique<Frame>()) {
    check(view != nullptr && frame->window != nullptr, "there is an editor and a display");
    ViewRect size;
    view->getSize(&size);
    frame->fit(size);
    view->setFrame(frame.get());
    check(view->attached(frame->window, kPlatformTypeHWND) == kResultOk, "the editor opens");
}

EditorWindow::~EditorWindow() {
    view->removed();
    view->setFrame(nullptr);
    view->release();
    DestroyWindow(frame->window);
}

IPlugFrame& EditorWindow::plugFrame() { return *frame; }

void EditorWindow::pump() {
    MSG message;
    for (int served = 0; served < 200 && PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE); served++) {
        TranslateMessage(&message);
        DispatchMessageW(&message);
    }
}

void EditorWindow::await(int milliseconds) const {
    MsgWaitForMultipleObjects(0, nullptr, FALSE, static_cast<DWORD>(milliseconds), QS_ALLINPUT);
}
