// What the host needs of each operating system.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <vector>

using Words = std::vector<std::string>;
using Commands = std::map<std::string, std::function<void(const Words&)>>;

namespace platform {

// Call it before any module is loaded.
void prepare();

// Loads the binary of a bundle and enters it.
void* openModule(const std::filesystem::path& bundle);
void* symbol(void* module, const char* name);
void closeModule(void* module);

// The script's commands that only this system has.
Commands commands();

} // namespace platform
