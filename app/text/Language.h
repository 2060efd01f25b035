#pragma once

#include <QList>
#include <QString>

namespace tandem {

struct Language {
    QString code;
    QString name; ///< In the language itself.
};

QList<Language> languages();

/// Installs the translations for a language's code, or for the system's language if that is empty. Call it before any
/// window is made.
void installLanguage(const QString& code);

} // namespace tandem
