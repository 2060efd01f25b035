#include "app/cli/Verbs.h"

#include <iostream>

namespace tandem::cli {

void print(const QByteArray& bytes) {
    if (!std::cout.write(bytes.constData(), bytes.size()).flush())
        throw std::runtime_error("standard output cannot be written");
}

void tell(const QString& line) { std::cerr << line.toStdString() << '\n'; }

} // namespace tandem::cli
