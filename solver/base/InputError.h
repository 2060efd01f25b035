#pragma once

#include <stdexcept>

namespace tandem {

/// Something that the user supplied cannot be used. The message is written for them: it names the file, the row and
/// the cause, as far as each is known.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace tandem
