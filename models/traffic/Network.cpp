#include "models/traffic/Network.h"

#include <dlfcn.h>

#include <bit>
#include <format>

namespace tandem {

const NetworkFactory& NetworkFactory::instance() {
    static const NetworkFactory* const factory = [] {
        // Found through the program's run path, and never closed: LibTorch cannot be unloaded.
        void* plugin = dlopen("libtandem-torch.so", RTLD_LAZY | RTLD_LOCAL);
        void* entry = plugin != nullptr ? dlsym(plugin, "tandemNetworkFactory") : nullptr;
        if (entry == nullptr)
            throw std::runtime_error(std::format("LibTorch could not be loaded: {}", dlerror()));
        return std::bit_cast<decltype(&tandemNetworkFactory)>(entry)();
    }();
    return *factory;
}

} // namespace tandem
