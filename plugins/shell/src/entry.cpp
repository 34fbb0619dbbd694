// The only file that differs between the plug-ins.
#include "plugin.h"

juce::AudioProcessor* JUCE_CALLTYPE createPluginFilter() { return new ambulo::Plugin(AMBULO_PROCESSOR); }
