#include "models/streets/AddressWords.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <ranges>

namespace tandem {
namespace {

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

void spellOneWay(AddressWord& word) {
    static const std::map<std::string_view, std::string_view> spellings = {
        {"north", "n"},        {"south", "s"},
        {"east", "e"},         {"west", "w"},
        {"street", "st"},      {"str", "st"},
        {"saint", "st"},       {"avenue", "ave"},
        {"av", "ave"},         {"boulevard", "blvd"},
        {"bd", "blvd"},        {"road", "rd"},
        {"drive", "dr"},       {"place", "pl"},
        {"square", "sq"},      {"lane", "ln"},
        {"court", "ct"},       {"terrace", "ter"},
        {"parkway", "pkwy"},   {"highway", "hwy"},
        {"plaza", "plz"},      {"expressway", "expy"},
        {"bway", "broadway"},  {"fort", "ft"},
        {"mount", "mt"},       {"junior", "jr"},
        {"first", "1"},        {"second", "2"},
        {"third", "3"},        {"fourth", "4"},
        {"fifth", "5"},        {"sixth", "6"},
        {"seventh", "7"},      {"eighth", "8"},
        {"ninth", "9"},        {"tenth", "10"},
        {"eleventh", "11"},    {"twelfth", "12"},
        {"thirteenth", "13"},  {"fourteenth", "14"},
        {"fifteenth", "15"},   {"sixteenth", "16"},
        {"seventeenth", "17"}, {"eighteenth", "18"},
        {"nineteenth", "19"},  {"twentieth", "20"},
        {"thirtieth", "30"},   {"fortieth", "40"},
        {"fiftieth", "50"},    {"sixtieth", "60"},
        {"seventieth", "70"},  {"eightieth", "80"},
        {"ninetieth", "90"},   {"and", "at"},
        {"strasse", "st"},     {"avenida", "ave"},
        {"avda", "ave"},       {"circle", "cir"},
        {"turnpike", "tpke"},  {"crescent", "cres"},
        {"the", ""},           {"of", ""},
    };
    std::string& text = word.text;
    const std::string_view ending =
        std::string_view(text).substr(std::min(text.size(), text.find_first_not_of("0123456789")));
    if (const auto found = spellings.find(text); found != spellings.end()) {
        text = found->second;
        word.isOrdinal = !text.empty() && isDigit(text.front());
    } else if (text.size() > 2 && (ending == "st" || ending == "nd" || ending == "rd" || ending == "th")) {
        text.resize(text.size() - 2);
        word.isOrdinal = true;
    } else if (text.ends_with("strasse")) {
        text.resize(text.size() - std::string_view("asse").size());
    }
}

/// In lower case, and with plain letters and signs for those of western Europe.
std::string plainText(std::string_view text) {
    // For U+00C0 to U+00DF, which repeat in lower case from U+00E0.
    constexpr std::string_view unaccented = "aaaaaaaceeeeiiiidnooooo ouuuuyty";
    constexpr auto signs = std::to_array<std::pair<std::string_view, std::string_view>>({{"ß", "ss"},
                                                                                         {"’", ""},
                                                                                         {"'", ""},
                                                                                         {"–", "-"},
                                                                                         {"½", " 1/2"},
                                                                                         {"\u00a0", " "},
                                                                                         {"º", " "},
                                                                                         {"°", " "},
                                                                                         {"ª", " "},
                                                                                         {"，", ","},
                                                                                         {"#", " unit "},
                                                                                         {"&", " at "},
                                                                                         {"@", " at "},
                                                                                         {"c/o ", " co "}});
    std::string plain;
    while (!text.empty()) {
        const auto* sign = std::ranges::find_if(signs, [&](const auto& each) { return text.starts_with(each.first); });
        const auto byte = static_cast<unsigned char>(text.front());
        if (sign != signs.end()) {
            plain += sign->second;
            text.remove_prefix(sign->first.size());
        } else if (byte == 0xc3 && text.size() > 1) {
            plain += unaccented[static_cast<unsigned char>(text[1]) % unaccented.size()];
            text.remove_prefix(2);
        } else {
            plain += static_cast<char>(byte < 0x80 ? std::tolower(byte) : byte);
            text.remove_prefix(1);
        }
    }
    return plain;
}

/// Joins "Forty-Second", and gives the letter of "246E 53rd St" to the street.
void mendStreetNumbers(std::vector<AddressWord>& words) {
    constexpr std::array<std::string_view, 8> tens = {"twenty", "thirty",  "forty",  "fifty",
                                                      "sixty",  "seventy", "eighty", "ninety"};
    for (auto word = words.begin(); words.end() - word > 2; ++word) {
        if (!word[1].isOrdinal)
            continue;
        if (const auto* ten = std::ranges::find(tens, word->text); ten != tens.end()) {
            *word = {.text = std::to_string(ten - tens.begin() + 2) + word[1].text,
                     .startsPart = word->startsPart,
                     .isOrdinal = true};
            words.erase(word + 1);
        } else if (word[2].text == "st" && word->isNumber() &&
                   (word->text.ends_with('e') || word->text.ends_with('w'))) {
            const AddressWord direction{.text = {word->text.back()}};
            word->text.pop_back();
            word = words.insert(word + 1, direction);
        }
    }
}

} // namespace

bool AddressWord::isOneOf(std::string_view words) const {
    return std::ranges::any_of(words | std::views::split(' '),
                               [this](auto word) { return std::ranges::equal(word, text); });
}

bool AddressWord::namesAUnit() const {
    return isOneOf("apt apartment flat unit suite ste rm room fl flr floor level bldg building store shop space box "
                   "dept piso planta "
                   "puerta local etage stock bat apto andar sala");
}

std::vector<AddressWord> addressWords(std::string_view text) {
    const std::string plain = ' ' + plainText(text) + ' ';
    const auto isForeign = [](char letter) { return static_cast<unsigned char>(letter) >= 0x80; };
    std::vector<AddressWord> words = {{.startsPart = true}};
    const auto endWord = [&] {
        spellOneWay(words.back());
        if (!words.back().text.empty())
            words.emplace_back();
    };
    for (std::size_t index = 1; index < plain.size(); ++index) {
        const char letter = plain[index];
        const char last = plain[index - 1];
        const bool joinsDigits = (letter == '-' || letter == '/') && isDigit(last) && isDigit(plain[index + 1]);
        if (isForeign(letter) || std::isalnum(letter) != 0 || joinsDigits) {
            // Chinese puts no spaces around a number.
            if ((isDigit(letter) && isForeign(last)) || (isForeign(letter) && isDigit(last)))
                endWord();
            words.back().text += letter;
            continue;
        }
        endWord();
        if (letter == '/') {
            words.back().text = "at";
            endWord();
        }
        words.back().startsPart |= std::string_view(",;()\n").find(letter) != std::string::npos;
    }
    words.pop_back();
    mendStreetNumbers(words);
    return words;
}

std::size_t partLength(AddressWords words) {
    return words.empty()
               ? 0
               : std::ranges::find(words.begin() + 1, words.end(), true, &AddressWord::startsPart) - words.begin();
}

std::string joined(AddressWords words) {
    std::string text;
    for (const AddressWord& word : words)
        text += (text.empty() ? "" : " ") + word.text;
    return text;
}

} // namespace tandem
