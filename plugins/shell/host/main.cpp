// A bare VST3 host for tests and benchmarks. It runs the script named as its argument: a command on each line, with its
// arguments apart by tabs. Commands act on the latest instance; sound goes through all, in the order that they were
// made.
#include "paced.h"
#include "platform.h"
#include "validation.h"
#include "window.h"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <future>
#include <memory>
#include <sstream>
#include <thread>

namespace {
std::map<std::string, std::unique_ptr<Module>> modules;
std::vector<std::unique_ptr<Instance>> chain;
std::unique_ptr<EditorWindow> window;
Instance* current = nullptr;
Signal input, output;
size_t position = 0;
Clock::time_point inserted;
std::unique_ptr<PacedAudio> paced;

// A parameter that swings between two values during paced play.
struct Sweep {
    Instance* instance;
    ParamID id;
    double from, to, periodSeconds;
};
std::vector<Sweep> sweeps;

Module& moduleOf(const std::string& bundle) {
    if (modules.count(bundle) == 0) modules[bundle] = std::make_unique<Module>(bundle);
    return *modules[bundle];
}

std::string readFile(const std::string& name) {
    std::ifstream file(name, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

// Several bundles are started at once, each on a thread.
void create(const Words& bundles) {
    if (chain.empty()) inserted = Clock::now();
    std::vector<std::future<std::unique_ptr<Instance>>> starting;
    for (const std::string& bundle : bundles) {
        starting.push_back(std::async(bundles.size() > 1 ? std::launch::async : std::launch::deferred,
                                      [module = &moduleOf(bundle)] { return std::make_unique<Instance>(*module); }));
    }
    for (auto& each : starting) chain.push_back(each.get());
    current = chain.back().get();
}

// All at once, so that they race to start Java.
void saveAll(const Words&) {
    std::vector<std::future<std::string>> saving;
    for (const auto& each : chain) saving.push_back(std::async(std::launch::async, &Instance::save, each.get()));
    for (auto& each : saving) check(each.get().find("plug-in = ") != std::string::npos, "Java gives the state");
}

// The input repeats, so that a block may not cross its end.
const Signal& playBlock(size_t frames, bool keep) {
    const Signal* signal = &input;
    for (const auto& instance : chain)
        signal =
            &instance->process(*signal, signal == &input ? position % input[0].size() : 0, static_cast<int>(frames));
    output.resize(signal->size());
    for (size_t c = 0; c < output.size() && keep; c++)
        output[c].insert(output[c].end(), (*signal)[c].begin(), (*signal)[c].end());
    position += frames;
    return *signal;
}

// FRAMES, then the block sizes to take in turn.
void play(const Words& words, bool keep) {
    const size_t end = position + std::stoul(words[0]);
    for (size_t block = 0; position < end; block++) {
        playBlock(std::min<size_t>({std::stoul(words[1 + block % (words.size() - 1)]), end - position,
                                    input[0].size() - position % input[0].size()}),
                  keep);
    }
}

// RATE and BLOCK, which must divide the input's length.
void pace(const Words& words) {
    const size_t frames = std::stoul(words[1]);
    paced = std::make_unique<PacedAudio>(inserted, static_cast<double>(frames) / std::stod(words[0]), [=](double time) {
        for (const Sweep& s : sweeps)
            s.instance->automate(s.id, s.from + (s.to - s.from) *
                                                    (1 - std::cos(2 * std::acos(-1.0) * time / s.periodSeconds)) / 2);
        const std::vector<float>& first = playBlock(frames, false)[0];
        return std::any_of(first.begin(), first.end(), [](float sample) { return sample != 0; });
    });
}

// What a host does to list a plug-in. Prints the seconds.
void scan(const Words& words) {
    const Clock::time_point start = Clock::now();
    {
        Module module(words[0]);
        const Instance instance(module);
        check(instance.channels(kInput) > 0 && instance.channels(kOutput) > 0, "there are buses");
        for (const ParameterInfo& p : instance.parameters) instance.text(p.id, p.defaultNormalizedValue);
    }
    std::printf("scan-seconds %.3f\n", secondsSince(start));
}

// Lets time pass as in a live host: the editor is served, and the input plays if there is one.
void idle(const std::function<bool()>& over) {
    while (!over()) {
        if (window != nullptr) window->pump();
        if (!input.empty() && paced == nullptr) play({"256", "256"}, false);
        if (paced != nullptr && window != nullptr)
            window->await(50);
        else
            std::this_thread::sleep_for(std::chrono::milliseconds(paced != nullptr ? 50 : 5));
    }
}

// Files of sound are native floats, channel after channel.
void readInput(const Words& words) {
    const std::string bytes = readFile(words[0]);
    const size_t channels = std::stoul(words[1]), frames = bytes.size() / sizeof(float) / channels;
    input.assign(channels, std::vector<float>(frames));
    for (size_t c = 0; c < channels; c++)
        std::memcpy(input[c].data(), bytes.data() + c * frames * sizeof(float), frames * sizeof(float));
    position = 0;
}

void writeOutput(const Words& words) {
    std::ofstream file(words[0], std::ios::binary);
    for (const std::vector<float>& channel : std::exchange(output, {}))
        file.write(reinterpret_cast<const char*>(channel.data()),
                   static_cast<std::streamsize>(channel.size() * sizeof(float)));
}

void listParameters(const Words&) {
    for (const ParameterInfo& p : current->parameters) {
        std::printf("%u|%s|%s|%s|%s|%s|%s\n", p.id, narrow(p.title).c_str(), narrow(p.units).c_str(),
                    current->text(p.id, 1e-6).c_str(), current->text(p.id, 1).c_str(),
                    current->text(p.id, current->controller->getParamNormalized(p.id)).c_str(),
                    (p.flags & ParameterInfo::kCanAutomate) != 0 ? "automatable" : "fixed");
    }
}

void destroy(const Words&) {
    paced.reset();
    sweeps.clear();
    window.reset();
    chain.clear();
}

Commands commands = {
    {"create", create},
    {"use", [](const Words& w) { current = chain.at(std::stoul(w[0])).get(); }},
    {"destroy", destroy},
    {"unload", [](const Words&) { modules.clear(); }},
    {"arrange",
     [](const Words& w) {
         check(current->arrange(std::stoull(w[0], nullptr, 16), std::stoull(w[1], nullptr, 16)),
               "the layout is accepted");
     }},
    {"start",
     [](const Words& w) {
         for (const auto& each : chain) each->start(std::stod(w[0]), std::stoi(w[1]), w[2] == "offline");
     }},
    {"bounce",
     [](const Words& w) {
         for (const auto& each : chain) each->bouncing = w[0] == "on";
     }},
    {"set",
     [](const Words& w) {
         current->set(current->parameter(w[0]).id, current->parse(current->parameter(w[0]).id, w[1]));
     }},
    {"automate",
     [](const Words& w) {
         current->automate(current->parameter(w[0]).id, current->parse(current->parameter(w[0]).id, w[1]));
     }},
    {"class", [](const Words&) { std::puts(current->classId.c_str()); }},
    {"parameters", listParameters},
    {"delays",
     [](const Words&) {
         std::printf("%u %u\n", current->processor->getLatencySamples(), current->processor->getTailSamples());
     }},
    {"save", [](const Words& w) { std::ofstream(w[0], std::ios::binary) << current->save(); }},
    {"save-all", saveAll},
    {"load", [](const Words& w) { current->load(readFile(w[0])); }},
    {"project", [](const Words& w) { projectFile = w[0]; }},
    {"input", readInput},
    {"play", [](const Words& w) { play(w, true); }},
    {"play-on-thread", [](const Words& w) { std::thread(play, w, true).join(); }},
    {"output", writeOutput},
    {"time",
     [](const Words& w) {
         current->processSeconds = 0;
         play(w, false);
         std::printf("%.4f\n", 1e6 * current->processSeconds * std::stod(w[1]) / std::stod(w[0]));
     }},
    {"scan", scan},
    {"sweep",
     [](const Words& w) {
         const ParamID id = current->parameter(w[0]).id;
         sweeps.push_back({current, id, current->parse(id, w[1]), current->parse(id, w[2]), std::stod(w[3])});
     }},
    {"pace", pace},
    {"stop",
     [](const Words&) {
         paced->stop();
         std::exchange(paced, nullptr)->print();
     }},
    {"editor",
     [](const Words&) {
         window.reset();
         window = std::make_unique<EditorWindow>(*current);
     }},
    {"resize",
     [](const Words& w) {
         const ViewRect size = window->resize(std::stoi(w[0]), std::stoi(w[1]));
         std::printf("%d %d\n", size.getWidth(), size.getHeight());
     }},
    {"edits",
     [](const Words&) {
         for (const std::string& edit : std::exchange(current->edits, {})) std::puts(edit.c_str());
     }},
    {"wait",
     [](const Words& w) {
         idle([end = std::chrono::steady_clock::now() + std::chrono::milliseconds(std::stoi(w[0]))] {
             return std::chrono::steady_clock::now() > end;
         });
     }},
    {"await", [](const Words& w) { idle([&] { return std::filesystem::exists(w[0]); }); }},
    {"shell",
     [](const Words& w) {
         std::future<int> status = std::async(std::launch::async, std::system, w[0].c_str());
         idle([&] { return status.wait_for(std::chrono::seconds(0)) == std::future_status::ready; });
         check(status.get() == 0, w[0]);
     }},
    {"validate", [](const Words&) { validate(*current); }},
};
} // namespace

int main(int argc, char** argv) {
    check(argc == 2, "usage: vst3_host SCRIPT");
    platform::prepare();
    commands.merge(platform::commands());
    std::istringstream script(readFile(argv[1]));
    for (std::string line; std::getline(script, line);) {
        std::istringstream fields(line);
        Words words;
        for (std::string word; std::getline(fields, word, '\t');) words.push_back(word);
        check(!words.empty() && commands.count(words[0]) > 0, "there is no command " + line);
        commands.at(words[0])({words.begin() + 1, words.end()});
        std::fflush(stdout);
    }
    destroy({});
    modules.clear();
}
