// One VST3 plug-in, driven through the SDK's bare interfaces.
#pragma once

#include <pluginterfaces/base/ibstream.h>
#include <pluginterfaces/base/ipluginbase.h>
#include <pluginterfaces/gui/iplugview.h>
#include <pluginterfaces/vst/ivstaudioprocessor.h>
#include <pluginterfaces/vst/ivstcomponent.h>
#include <pluginterfaces/vst/ivsteditcontroller.h>
#include <pluginterfaces/vst/ivsthostapplication.h>
#include <pluginterfaces/vst/ivstmessage.h>
#include <pluginterfaces/vst/ivstparameterchanges.h>

#include <cstring>
#include <map>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

using namespace Steinberg;
using namespace Steinberg::Vst;
using Signal = std::vector<std::vector<float>>;

[[noreturn]] void fail(const std::string& why);
void check(bool holds, const std::string& what);

// For objects that outlive every plug-in's use of them.
template <typename Interface> struct Uncounted : Interface {
    tresult queryInterface(const TUID, void** found) override {
        *found = nullptr;
        return kNoInterface;
    }
    uint32 addRef() override { return 1; }
    uint32 release() override { return 1; }
};

// The file that the host gives as its project, through Reaper's extension; empty for a host without that.
extern std::string projectFile;

// Calls of operator new from within process(), on any plug-in.
extern thread_local long allocationsInProcess;

class Module {
public:
    explicit Module(const std::string& bundle);
    ~Module();
    IPluginFactory* factory;

private:
    void* library;
};

class Instance : Uncounted<IComponentHandler>, Uncounted<IComponentHandler2> {
public:
    explicit Instance(Module& module);
    virtual ~Instance();

    bool arrange(SpeakerArrangement in, SpeakerArrangement out);
    void start(double rateHz, int blockFrames, bool offline);
    void stop();
    ParameterInfo parameter(const std::string& title) const;
    std::string text(ParamID id, double value) const;
    double parse(ParamID id, const std::string& text) const;
    // Tells the controller now, and the processor with the next block.
    void set(ParamID id, double value);
    // Only the latter, as automation does.
    void automate(ParamID id, double value);
    // Missing input channels are silent, and the output starts as garbage.
    const Signal& process(const Signal& input, size_t offset, int frames);
    std::string save();
    bool load(const std::string& state);
    int channels(BusDirection direction) const;

    std::string classId;
    IComponent* component = nullptr;
    IAudioProcessor* processor = nullptr;
    IEditController* controller = nullptr;
    std::vector<ParameterInfo> parameters;
    // The edits that the plug-in has sent, as a host would record them, and "changed" for any other change.
    std::vector<std::string> edits;
    bool bouncing = false;
    double processSeconds = 0;

private:
    tresult queryInterface(const TUID id, void** found) override;
    tresult setDirty(TBool) override;
    tresult requestOpenEditor(FIDString) override { return kNotImplemented; }
    tresult startGroupEdit() override { return kNotImplemented; }
    tresult finishGroupEdit() override { return kNotImplemented; }
    tresult beginEdit(ParamID id) override { return note("begin", id); }
    tresult performEdit(ParamID id, ParamValue) override { return note("edit", id); }
    tresult endEdit(ParamID id) override { return note("end", id); }
    tresult restartComponent(int32) override { return kResultOk; }
    tresult note(const char* what, ParamID id);

    std::mutex mutex;
    std::map<ParamID, double> pending;
    Signal inputs, outputs;
    bool active = false;
};

std::string narrow(const TChar* wide);
