#pragma once

#include "app/Failure.h"

#include <QCoreApplication>
#include <QJsonDocument>

#include <algorithm>

namespace tandem {

inline bool looksLikeJson(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
    return text.starts_with('{') || text.starts_with('[');
}

/// Throws InputError with the line.
inline QJsonDocument parseJson(std::string_view text) {
    const QByteArrayView bytes(text);
    QJsonParseError error;
    QJsonDocument json = QJsonDocument::fromJson(QByteArray::fromRawData(bytes.data(), bytes.size()), &error);
    if (json.isNull())
        fail(QCoreApplication::translate("Json", "line %1: it is not JSON (%2)")
                 .arg(std::ranges::count(text.substr(0, error.offset), '\n') + 1)
                 .arg(error.errorString()));
    return json;
}

} // namespace tandem
