#include "instance.h"

#include "platform.h"

#include <algorithm>
#include <chrono>

std::string projectFile;
thread_local long allocationsInProcess = 0;

namespace {
thread_local bool inProcess = false;

struct Stream : Uncounted<IBStream> {
    std::string bytes;
    size_t at = 0;
    tresult read(void* buffer, int32 count, int32* done) override {
        const size_t copied = bytes.copy(static_cast<char*>(buffer), static_cast<size_t>(count), at);
        at += copied;
        if (done != nullptr) *done = static_cast<int32>(copied);
        return kResultOk;
    }
    tresult write(void* buffer, int32 count, int32* done) override {
        bytes.append(static_cast<char*>(buffer), static_cast<size_t>(count));
        if (done != nullptr) *done = count;
        return kResultOk;
    }
    tresult seek(int64 offset, int32 mode, int64* result) override {
        at = std::min(bytes.size(), static_cast<size_t>(offset) + (mode == kIBSeekSet   ? 0
                                                                   : mode == kIBSeekCur ? at
                                                                                        : bytes.size()));
        return result != nullptr ? tell(result) : kResultOk;
    }
    tresult tell(int64* position) override {
        *position = static_cast<int64>(at);
        return kResultOk;
    }
};

struct Change : Uncounted<IParamValueQueue> {
    ParamID id = 0;
    double value = 0;
    ParamID getParameterId() override { return id; }
    int32 getPointCount() override { return 1; }
    tresult getPoint(int32, int32& frame, ParamValue& out) override {
        frame = 0;
        out = value;
        return kResultOk;
    }
    tresult addPoint(int32, ParamValue, int32&) override { return kResultFalse; }
};

struct Changes : Uncounted<IParameterChanges> {
    std::vector<Change> list;
    int32 getParameterCount() override { return static_cast<int32>(list.size()); }
    IParamValueQueue* getParameterData(int32 index) override { return &list[static_cast<size_t>(index)]; }
    IParamValueQueue* addParameterData(const ParamID&, int32&) override { return nullptr; }
};

// Stands in for the one call of Reaper's that the plug-ins make.
struct Application : Uncounted<FUnknown> {
    virtual void* getReaperApi(const char* name) {
        void* (*enumProjects)(int, char*, int) = [](int, char* file, int size) -> void* {
            return file + projectFile.copy(file, static_cast<size_t>(size));
        };
        return std::strcmp(name, "EnumProjects") == 0 ? reinterpret_cast<void*>(enumProjects) : nullptr;
    }

} reaper;

struct Context : Uncounted<IHostApplication> {
    tresult getName(String128 name) override {
        name[0] = 0;
        return kResultOk;
    }
    tresult createInstance(TUID, TUID, void**) override { return kResultFalse; }
    tresult queryInterface(const TUID id, void** found) override {
        const TUID reaperId = INLINE_UID(0x79655E36, 0x77EE4267, 0xA573FEF7, 0x4912C27C);
        *found = std::memcmp(id, IHostApplication_iid, sizeof(TUID)) == 0 ? static_cast<void*>(this)
                 : std::memcmp(id, reaperId, sizeof(TUID)) == 0           ? &reaper
                                                                          : nullptr;
        return *found != nullptr ? kResultOk : kNoInterface;
    }
} context;

template <typename Interface> Interface* query(FUnknown* object, const TUID id) {
    void* found = nullptr;
    object->queryInterface(id, &found);
    return static_cast<Interface*>(found);
}

void link(IComponent* component, IEditController* controller, bool connect) {
    IConnectionPoint* ends[] = {query<IConnectionPoint>(component, IConnectionPoint_iid),
                                query<IConnectionPoint>(controller, IConnectionPoint_iid)};
    for (int i = 0; i < 2; i++) connect ? ends[i]->connect(ends[1 - i]) : ends[i]->disconnect(ends[1 - i]);
    for (IConnectionPoint* end : ends) end->release();
}
} // namespace

void* operator new(size_t bytes) {
    allocationsInProcess += inProcess ? 1 : 0;
    return std::malloc(bytes);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, size_t) noexcept { std::free(memory); }

void fail(const std::string& why) {
    std::fprintf(stderr, "FAILED: %s\n", why.c_str());
    std::fflush(stdout);
    std::_Exit(1);
}

void check(bool holds, const std::string& what) {
    if (!holds) fail(what);
}

std::string narrow(const TChar* wide) {
    std::string text;
    while (*wide != 0) text += static_cast<char>(*wide++);
    return text;
}

Module::Module(const std::string& bundle) : library(platform::openModule(std::filesystem::u8path(bundle))) {
    factory = reinterpret_cast<IPluginFactory* (*)()>(platform::symbol(library, "GetPluginFactory"))();
    auto* third = query<IPluginFactory3>(factory, IPluginFactory3_iid);
    third->setHostContext(&context);
    third->release();
}

Module::~Module() {
    factory->release();
    platform::closeModule(library);
}

Instance::Instance(Module& module) {
    PClassInfo info;
    TUID controllerId;
    module.factory->getClassInfo(0, &info);
    for (unsigned char byte : info.cid) classId += {"0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]};
    module.factory->createInstance(info.cid, IComponent_iid, reinterpret_cast<void**>(&component));
    check(component != nullptr && component->initialize(&context) == kResultOk, "the component is made");
    component->getControllerClassId(controllerId);
    module.factory->createInstance(controllerId, IEditController_iid, reinterpret_cast<void**>(&controller));
    check(controller != nullptr && controller->initialize(&context) == kResultOk, "the controller is made");
    controller->setComponentHandler(this);
    link(component, controller, true);
    processor = query<IAudioProcessor>(component, IAudioProcessor_iid);
    parameters.resize(static_cast<size_t>(controller->getParameterCount()));
    for (size_t i = 0; i < parameters.size(); i++) controller->getParameterInfo(static_cast<int32>(i), parameters[i]);
}

Instance::~Instance() {
    stop();
    link(component, controller, false);
    controller->terminate();
    controller->release();
    processor->release();
    component->terminate();
    component->release();
}

bool Instance::arrange(SpeakerArrangement in, SpeakerArrangement out) {
    stop();
    return processor->setBusArrangements(&in, 1, &out, 1) == kResultTrue;
}

int Instance::channels(BusDirection direction) const {
    BusInfo bus;
    component->getBusInfo(kAudio, direction, 0, bus);
    return bus.channelCount;
}

void Instance::start(double rateHz, int blockFrames, bool offline) {
    stop();
    bouncing = offline;
    ProcessSetup setup{offline ? kOffline : kRealtime, kSample32, blockFrames, rateHz};
    processor->setupProcessing(setup);
    for (BusDirection direction : {kInput, kOutput}) component->activateBus(kAudio, direction, 0, true);
    component->setActive(true);
    processor->setProcessing(true);
    inputs.resize(static_cast<size_t>(channels(kInput)));
    outputs.resize(static_cast<size_t>(channels(kOutput)));
    active = true;
}

void Instance::stop() {
    if (!std::exchange(active, false)) return;
    processor->setProcessing(false);
    component->setActive(false);
}

ParameterInfo Instance::parameter(const std::string& title) const {
    for (const ParameterInfo& info : parameters) {
        if (narrow(info.title) == title) return info;
    }
    fail("there is no parameter " + title);
}

std::string Instance::text(ParamID id, double value) const {
    String128 wide = {};
    controller->getParamStringByValue(id, value, wide);
    return narrow(wide);
}

double Instance::parse(ParamID id, const std::string& typed) const {
    String128 wide = {};
    std::copy(typed.begin(), typed.end(), wide);
    double value = 0;
    check(controller->getParamValueByString(id, wide, value) == kResultOk, typed + " is read");
    return value;
}

void Instance::set(ParamID id, double value) {
    controller->setParamNormalized(id, value);
    automate(id, value);
}

void Instance::automate(ParamID id, double value) {
    const std::lock_guard<std::mutex> lock(mutex);
    pending[id] = value;
}

const Signal& Instance::process(const Signal& input, size_t offset, int frames) {
    Changes changes;
    {
        const std::lock_guard<std::mutex> lock(mutex);
        for (const auto& [id, value] : std::exchange(pending, {})) {
            changes.list.emplace_back().id = id;
            changes.list.back().value = value;
        }
    }
    std::vector<float*> in, out;
    for (size_t c = 0; c < inputs.size(); c++) {
        inputs[c].assign(static_cast<size_t>(frames) + 1, 0);
        if (c < input.size()) std::copy_n(input[c].data() + offset, frames, inputs[c].begin());
        in.push_back(inputs[c].data());
    }
    for (std::vector<float>& channel : outputs) {
        channel.assign(static_cast<size_t>(frames) + 1, 1e9f);
        out.push_back(channel.data());
    }
    AudioBusBuffers buses[2];
    buses[0].numChannels = static_cast<int32>(in.size());
    buses[0].channelBuffers32 = in.data();
    buses[1].numChannels = static_cast<int32>(out.size());
    buses[1].channelBuffers32 = out.data();
    ProcessData data;
    data.processMode = bouncing ? kOffline : kRealtime;
    data.numSamples = frames;
    data.numInputs = data.numOutputs = 1;
    data.inputs = &buses[0];
    data.outputs = &buses[1];
    data.inputParameterChanges = &changes;
    const auto before = std::chrono::steady_clock::now();
    inProcess = true;
    processor->process(data);
    inProcess = false;
    processSeconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - before).count();
    for (std::vector<float>& channel : outputs) channel.pop_back();
    return outputs;
}

std::string Instance::save() {
    Stream stream;
    check(component->getState(&stream) == kResultOk, "the state is saved");
    return stream.bytes;
}

bool Instance::load(const std::string& state) {
    Stream stream;
    stream.bytes = state;
    const bool taken = component->setState(&stream) == kResultOk;
    stream.at = 0;
    controller->setComponentState(&stream);
    return taken;
}

tresult Instance::queryInterface(const TUID id, void** found) {
    *found =
        std::memcmp(id, IComponentHandler2_iid, sizeof(TUID)) == 0 ? static_cast<IComponentHandler2*>(this) : nullptr;
    return *found != nullptr ? kResultOk : kNoInterface;
}

tresult Instance::setDirty(TBool) {
    const std::lock_guard<std::mutex> lock(mutex);
    edits.push_back("changed");
    return kResultOk;
}

tresult Instance::note(const char* what, ParamID id) {
    const std::lock_guard<std::mutex> lock(mutex);
    for (const ParameterInfo& info : parameters) {
        if (info.id == id) edits.push_back(what + (" " + narrow(info.title)));
    }
    return kResultOk;
}
