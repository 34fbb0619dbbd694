#pragma once

#include "instance.h"

// What pluginval does at its highest strictness, and the blocks of no length that it leaves out. Needs a display, and
// ends the program if a check fails.
void validate(Instance& instance);
