#include "solver/base/Translation.h"

#include <atomic>

namespace tandem {
namespace {

std::atomic<Translator>& installedTranslator() {
    static std::atomic<Translator> translator = nullptr;
    return translator;
}

} // namespace

void setTranslator(Translator translator) { installedTranslator() = translator; }

std::string translate(const char* context, const char* text) {
    const Translator translator = installedTranslator();
    return translator != nullptr ? translator(context, text) : text;
}

} // namespace tandem
