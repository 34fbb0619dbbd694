#include "rows.h"

namespace ambulo {
namespace {

// The sound files that the core reads.
constexpr const char* soundFiles = "*.wav;*.bwf;*.rf64;*.amb;*.w64;*.aif;*.aiff;*.aifc;*.caf;*.flac;*.ogg;*.oga;*.mp3";

struct FileKind {
    juce::String title, help, patterns, usual;
};

FileKind kindOf(const juce::String& id) {
    if (id == "hrtf") return {"HRTF", "A head, as a SOFA file.", "*.sofa", "Built-in KEMAR"};
    if (id == "headphones")
        return {"Filter", "A filter for your headphones, as a sound file, SOFA or AutoEq's text.",
                juce::String("*.sofa;*.txt;") + soundFiles, "None"};
    if (id == "layout")
        return {"Layout", "Your loudspeakers: a usual layout, IEM's JSON, or a table of positions.",
                "*.json;*.csv;*.tsv;*.txt", "stereo"};
    return {"Scene",
            "Your responses, as a folder, SOFA, scene XML, a table or one sound file; or a room's description.",
            juce::String("*.xml;*.sofa;*.txt;*.csv;*.tsv;") + soundFiles, "Built-in hall"};
}

// Native choosers take either files or folders, so a scene has a button for each.
class FileRow final : public Labelled<juce::TextButton> {
public:
    FileRow(Plugin& owner, const juce::String& parameterId, FileKind fileKind)
        : Labelled(fileKind.title, fileKind.help + " Click to choose one."), plugin(owner), id(parameterId),
          kind(std::move(fileKind)) {
        addAndMakeVisible(clear);
        addChildComponent(folder);
        folder.setVisible(id == "scene");
        folder.setTooltip("Choose a folder of responses, with its scene.xml or its table of positions.");
        clear.setTooltip("Back to the default");
        clear.onClick = [this] { plugin.ask("set", {{"id", id}, {"text", ""}}); };
        control.onClick = [this] { id == "layout" ? offerLayouts() : chooseFile(); };
        folder.onClick = [this] { choose("a folder", juce::FileBrowserComponent::canSelectDirectories); };
    }

    void resized() override {
        juce::Rectangle<int> area =
            getLocalBounds().withTrimmedLeft(folder.isVisible() ? 54 : labelWidth).reduced(0, 2);
        clear.setBounds(area.removeFromRight(26));
        if (folder.isVisible()) folder.setBounds(area.removeFromRight(64).withTrimmedRight(4));
        control.setBounds(area.withTrimmedRight(4));
    }

    void show(const juce::var& state) override {
        file = state["files"][juce::Identifier(id)].toString();
        const bool unheard = items(state["unheard"]).contains(id);
        const juce::String name = sceneName(file);
        const bool needsScene = id == "scene" && plugin.id == "foveate" && plugin.parameter("rendering")->real() == 0;
        control.setButtonText(unheard             ? "Not playing: " + name
                              : file.isNotEmpty() ? name
                              : needsScene        ? "None"
                                                  : kind.usual);
        control.setColour(juce::TextButton::textColourOffId, unheard ? colours::error : colours::text);
        control.setTooltip(file.isNotEmpty() ? file : getTooltip());
        clear.setEnabled(file.isNotEmpty());
    }

private:
    void chooseFile() { choose("a file", juce::FileBrowserComponent::canSelectFiles); }

    void offerLayouts() {
        juce::PopupMenu menu;
        menu.setLookAndFeel(&getLookAndFeel());
        for (const juce::String& name : plugin.layouts) menu.addItem(menu.getNumItems() + 1, name, true, name == file);
        menu.addSeparator();
        menu.addItem(plugin.layouts.size() + 1, "Your own file...");
        menu.showMenuAsync(juce::PopupMenu::Options().withTargetComponent(control),
                           [row = SafePointer<FileRow>(this)](int item) {
                               if (row == nullptr || item == 0) return;
                               if (item > row->plugin.layouts.size()) return row->chooseFile();
                               row->plugin.ask("set", {{"id", row->id}, {"text", row->plugin.layouts[item - 1]}});
                           });
    }

    void choose(const juce::String& what, int selection) {
        const juce::File start = juce::File::isAbsolutePath(file) ? juce::File(file) : juce::File();
        chooser = std::make_unique<juce::FileChooser>(title + ": choose " + what, start, kind.patterns);
        chooser->launchAsync(juce::FileBrowserComponent::openMode | selection, [this](const juce::FileChooser& done) {
            if (done.getResult() != juce::File())
                plugin.ask("set", {{"id", id}, {"text", done.getResult().getFullPathName()}});
        });
    }

    Plugin& plugin;
    const juce::String id;
    const FileKind kind;
    juce::String file;
    juce::TextButton clear{juce::String::charToString(0xd7)}, folder{"Folder"};
    std::unique_ptr<juce::FileChooser> chooser;
};

} // namespace

Row* makeFileRow(Plugin& plugin, const juce::String& id) { return new FileRow(plugin, id, kindOf(id)); }

} // namespace ambulo
