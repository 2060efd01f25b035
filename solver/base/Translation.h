#pragma once

#include <format>
#include <string>

/// Lets the layers without Qt word their messages in the user's language. Qt's lupdate collects calls to translate().
namespace tandem {

using Translator = std::string (*)(const char* context, const char* text);

/// Once, at start. Without it, text stays English.
void setTranslator(Translator translator);
std::string translate(const char* context, const char* text);

/// std::format for a pattern that is known only at run time.
std::string filled(const std::string& pattern, const auto&... values) {
    return std::vformat(pattern, std::make_format_args(values...));
}

} // namespace tandem
