#include "plugin.h"

#include "editor.h"
#include "jvm.h"
#include "system.h"

namespace ambulo {
namespace {
constexpr int longestPieceFrames = 16384;
constexpr int mostStateBytes = 1 << 20;
constexpr double tailWhileLoadingSeconds = 10;

juce::var address(const void* memory) { return static_cast<juce::int64>(reinterpret_cast<intptr_t>(memory)); }

void raisePeak(std::atomic<float>& peak, const float* samples, int frames) {
    const juce::Range<float> range = juce::FloatVectorOperations::findMinAndMax(samples, frames);
    peak = std::max({peak.load(), -range.getStart(), range.getEnd()});
}

// Ardour never widens a plug-in's usual buses, so they are as wide as its users will need.
juce::AudioChannelSet usualOutput(const juce::String& id) {
    if (id == "binaural") return juce::AudioChannelSet::stereo();
    juce::AudioChannelSet channels = juce::AudioChannelSet::ambisonic(3);
    // JUCE 7 cannot tell VST3 of 32 plain channels, so the first 16 kinds of loudspeaker make up the number.
    for (int kind = 1; kind <= 16 && id == "speakers"; kind++)
        channels.addChannel(static_cast<juce::AudioChannelSet::ChannelType>(kind));
    return channels;
}

// JUCE 8 has made a track's name optional.
template <typename Name> juce::String textOf(const Name& name) {
    if constexpr (std::is_same_v<Name, juce::String>)
        return name;
    else
        return name.value_or(juce::String());
}
} // namespace

Plugin::Plugin(const juce::String& processorId)
    : AudioProcessor(BusesProperties()
                         .withInput("Input", juce::AudioChannelSet::ambisonic(3))
                         .withOutput("Output", usualOutput(processorId))),
      id(processorId) {
    static_assert(sizeof(std::atomic<double>) == sizeof(double) && sizeof(Facts) == 5 * sizeof(int32_t));
    const juce::File file = system::resourceFolder().getChildFile("declarations.json");
    const juce::var declared = juce::JSON::parse(file);
    const juce::var& declarations = declared["parameters"];
    if (declarations.size() == 0) {
        why = file.getFullPathName() + " is missing or damaged; install the plug-in again.";
        std::fprintf(stderr, "Ambulo: %s\n", why.toRawUTF8());
        return;
    }
    values = std::make_unique<std::atomic<double>[]>(static_cast<size_t>(declarations.size()));
    for (int i = 0; i < declarations.size(); i++) {
        parameters.push_back(new HostParameter(declarations[i], values[static_cast<size_t>(i)]));
        addParameter(parameters.back());
    }
    for (int i = 0; i < declared["presets"].size(); i++) presets.add(declared["presets"][i]);
    for (int i = 0; i < declared["layouts"].size(); i++) layouts.add(declared["layouts"][i]);
    osc = declared["osc"];
    startTimerHz(20);
}

Plugin::~Plugin() {
    stopTimer();
    if (handle >= 0) send("close");
}

bool Plugin::connect() {
    const std::lock_guard<std::mutex> lock(connecting);
    if (handle >= 0 || why.isNotEmpty()) return handle >= 0;
    jvm = &Jvm::get();
    why = jvm->failure();
    if (why.isNotEmpty()) return false;
    controlThread.emplace();
    const juce::var created = send("create", {{"processor", id}});
    why = created["error"].toString();
    if (why.isNotEmpty()) return false;
    handle = static_cast<int>(created["handle"]);
    send("attach", {{"values", address(values.get())}, {"facts", address(&facts)}});
    return true;
}

juce::String Plugin::failure() {
    connect();
    return why;
}

juce::var Plugin::send(const char* verb, Fields fields) {
    const juce::DynamicObject::Ptr request = new juce::DynamicObject;
    request->setProperty("verb", verb);
    request->setProperty("handle", handle.load());
    for (const auto& [name, value] : fields) request->setProperty(name, value);
    juce::var reply;
    controlThread->run([&] { reply = jvm->control(request.get()); });
    return reply;
}

juce::var Plugin::ask(const char* verb, Fields fields) {
    if (!connect()) return {};
    int preset = wantedPreset;
    if (preset >= 0) send("preset", {{"index", preset}});
    wantedPreset.compare_exchange_strong(preset, -1);
    const juce::var reply = send(verb, fields);
    tellHost();
    return reply;
}

juce::var Plugin::look(bool whole) {
    if (!connect()) return {};
    juce::var changes;
    controlThread->run([&] { changes = jvm->look(handle, whole); });
    tellHost();
    return changes;
}

void Plugin::tellHost() {
    for (HostParameter* each : parameters) each->follow();
    setLatencySamples(facts.latencyFrames);
    if (facts.stateChanged.exchange(0) != 0) updateHostDisplay(ChangeDetails().withNonParameterStateChanged(true));
}

HostParameter* Plugin::parameter(const juce::String& parameterId) const {
    const auto found = std::find_if(parameters.begin(), parameters.end(),
                                    [&](HostParameter* each) { return each->id == parameterId; });
    return found == parameters.end() ? nullptr : *found;
}

void Plugin::updateTrackProperties(const TrackProperties& track) {
    const std::lock_guard<std::mutex> lock(naming);
    unsentTrack = textOf(track.name);
}

void Plugin::timerCallback() {
    std::optional<juce::String> track;
    if (handle >= 0) {
        const std::lock_guard<std::mutex> lock(naming);
        track.swap(unsentTrack);
    }
    if (track.has_value()) ask("track", {{"name", *track}});
    if (wantedPreset >= 0 || facts.valuesChanged != 0 || facts.latencyFrames != getLatencySamples()) ask("exchange");
}

// Any width is accepted, so that the plug-in stays on a track that is too narrow and can say so.
bool Plugin::isBusesLayoutSupported(const BusesLayout& layout) const {
    const auto fits = [](int channels) { return channels >= 1 && channels <= mostChannels; };
    return fits(layout.getMainInputChannels()) && fits(layout.getMainOutputChannels());
}

void Plugin::prepareToPlay(double rateHz, int blockFrames) {
    inputOrder = hostChannelOrder(getChannelLayoutOfBus(true, 0));
    outputOrder = hostChannelOrder(getChannelLayoutOfBus(false, 0));
    meters.inputCount = static_cast<int>(inputOrder.size());
    meters.outputCount = static_cast<int>(outputOrder.size());
    capacity = juce::jlimit(256, longestPieceFrames, (blockFrames + 255) / 256 * 256);
    // Java holds the old memory until it has the new.
    std::vector<float> memory(static_cast<size_t>(capacity) * std::max(inputOrder.size(), outputOrder.size()));
    const juce::var reply = ask("prepare", {{"audio", address(memory.data())},
                                            {"bytes", static_cast<int>(memory.size() * sizeof(float))},
                                            {"inputs", meters.inputCount.load()},
                                            {"outputs", meters.outputCount.load()},
                                            {"rate", rateHz},
                                            {"block", std::max(1, blockFrames)},
                                            {"offline", isNonRealtime()}});
    audio = std::move(memory);
    if (reply.hasProperty("error")) capacity = 0;
    needsReset = true;
}

void Plugin::processBlock(juce::AudioBuffer<float>& buffer, juce::MidiBuffer&) {
    if (!process(buffer, false)) buffer.clear();
}

// Where Java cannot play, the input still passes.
void Plugin::processBlockBypassed(juce::AudioBuffer<float>& buffer, juce::MidiBuffer& midi) {
    if (!process(buffer, true)) AudioProcessor::processBlockBypassed(buffer, midi);
}

bool Plugin::process(juce::AudioBuffer<float>& buffer, bool bypassed) {
    const int frames = buffer.getNumSamples();
    if (handle < 0 || capacity == 0 ||
        buffer.getNumChannels() < static_cast<int>(std::max(inputOrder.size(), outputOrder.size())))
        return false;
    if (isNonRealtime() && wantedPreset >= 0) ask("exchange");
    if (beginsBounce()) needsReset = true;
    const bool metering = meters.wanted && frames > 0;
    const juce::int64 start = metering ? juce::Time::getHighResolutionTicks() : 0;
    const auto row = [&](size_t channel) { return audio.data() + channel * static_cast<size_t>(capacity); };
    for (int done = 0; done < frames; done += capacity) {
        const int count = std::min(capacity, frames - done);
        for (size_t c = 0; c < inputOrder.size(); c++) {
            std::copy_n(buffer.getReadPointer(inputOrder[c], done), count, row(c));
            if (metering) raisePeak(meters.inputPeaks[c], row(c), count);
        }
        if (!jvm->process(handle, count, isNonRealtime(), needsReset.exchange(false), bypassed)) return false;
        for (size_t c = 0; c < outputOrder.size(); c++) {
            std::copy_n(row(c), count, buffer.getWritePointer(outputOrder[c], done));
            if (metering) raisePeak(meters.outputPeaks[c], row(c), count);
        }
    }
    if (!metering) return true;
    const double share = juce::Time::highResolutionTicksToSeconds(juce::Time::getHighResolutionTicks() - start) *
                         getSampleRate() / frames;
    meters.load = meters.load + static_cast<float>((share - meters.load) * std::min(1.0, 2 * frames / getSampleRate()));
    return true;
}

// Not every host resets before an export, and its pre-roll varies. Starting afresh makes each export the same.
bool Plugin::beginsBounce() {
    const auto position = isNonRealtime() && getPlayHead() != nullptr ? getPlayHead()->getPosition() : juce::nullopt;
    const bool rolling = position.hasValue() && position->getIsPlaying();
    return !std::exchange(bounceRolling, rolling) && rolling;
}

// A host that stops calling after the tail must not stop while the first scene or HRTF is still loading.
double Plugin::getTailLengthSeconds() const {
    if (facts.tailFrames > 0 && getSampleRate() > 0) return facts.tailFrames / getSampleRate();
    return id == "room" || id == "binaural" ? tailWhileLoadingSeconds : 0;
}

juce::AudioProcessorEditor* Plugin::createEditor() { return new Editor(*this); }

int Plugin::getCurrentProgram() {
    const int wanted = wantedPreset;
    return wanted >= 0 ? wanted : facts.preset.load();
}

void Plugin::getStateInformation(juce::MemoryBlock& state) {
    const juce::String text = ask("save")["state"].toString();
    state = text.isEmpty() ? unreadState : juce::MemoryBlock(text.toRawUTF8(), text.getNumBytesAsUTF8());
}

void Plugin::setStateInformation(const void* state, int bytes) {
    unreadState.replaceAll(state, static_cast<size_t>(bytes));
    wantedPreset = -1;
    const auto* text = static_cast<const char*>(state);
    const bool readable = bytes <= mostStateBytes && juce::CharPointer_UTF8::isValidString(text, bytes);
    ask("restore",
        {{"state", readable ? juce::String::fromUTF8(text, bytes) : juce::String()}, {"project", projectFile()}});
}

} // namespace ambulo
