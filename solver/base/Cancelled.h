#pragma once

#include <exception>
#include <stop_token>

namespace tandem {

/// Thrown by long work that was asked to stop before it had anything to return.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw Cancelled();
}

} // namespace tandem
