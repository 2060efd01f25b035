#include "models/streets/AddressWords.h"

#include <algorithm>
#include <cctype>
#include <map>

namespace tandem {
namespace {

std::string spelledOneWay(std::string word) {
    static const std::map<std::string_view, std::string_view> spellings = {
        {"north", "n"},   {"south", "s"},         {"east", "e"},        {"west", "w"},       {"street", "st"},
        {"str", "st"},    {"saint", "st"},        {"avenue", "ave"},    {"av", "ave"},       {"boulevard", "blvd"},
        {"bd", "blvd"},   {"road", "rd"},         {"drive", "dr"},      {"place", "pl"},     {"square", "sq"},
        {"lane", "ln"},   {"court", "ct"},        {"terrace", "ter"},   {"parkway", "pkwy"}, {"highway", "hwy"},
        {"plaza", "plz"}, {"expressway", "expy"}, {"bway", "broadway"}, {"fort", "ft"},      {"mount", "mt"},
        {"junior", "jr"}, {"first", "1"},         {"second", "2"},      {"third", "3"},      {"fourth", "4"},
        {"fifth", "5"},   {"sixth", "6"},         {"seventh", "7"},     {"eighth", "8"},     {"ninth", "9"},
        {"tenth", "10"},  {"eleventh", "11"},     {"twelfth", "12"},
    };
    if (const auto found = spellings.find(word); found != spellings.end())
        return std::string(found->second);
    const std::size_t digits = word.find_first_not_of("0123456789");
    if (digits > 0 && digits != std::string::npos) {
        const std::string_view suffix = std::string_view(word).substr(digits);
        if (suffix == "st" || suffix == "nd" || suffix == "rd" || suffix == "th")
            word.resize(digits);
    }
    return word;
}

} // namespace

AddressWords addressWords(std::string_view text) {
    // The plain letters for U+00C0 to U+00DF, which repeat in lower case from U+00E0.
    constexpr std::string_view unaccented = "aaaaaaaceeeeiiiidnooooo ouuuuyts";
    AddressWords words(1);
    for (std::size_t index = 0; index < text.size(); ++index) {
        const auto byte = static_cast<unsigned char>(text[index]);
        if (byte == 0xc3 && index + 1 < text.size())
            words.back() += unaccented[static_cast<unsigned char>(text[++index]) % unaccented.size()];
        else if (text.substr(index).starts_with("’"))
            index += std::string_view("’").size() - 1;
        else if (byte >= 0x80 || std::isalnum(byte) != 0)
            words.back() += static_cast<char>(byte < 0x80 ? std::tolower(byte) : byte);
        else if (byte != '\'')
            words.emplace_back();
    }
    std::erase(words, "");
    std::ranges::transform(words, words.begin(), spelledOneWay);
    return words;
}

} // namespace tandem
