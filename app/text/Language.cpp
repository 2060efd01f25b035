#include "app/text/Language.h"

#include "solver/base/Translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace tandem {

QList<Language> languages() {
    return {{"en", "English"}, {"es", "Español (traducido por un modelo)"}, {"zh_CN", "简体中文（模型翻译）"}};
}

void installLanguage(const QString& code) {
    const QLocale locale = code.isEmpty() ? QLocale::system() : QLocale(code);
    const auto install = [](const QLocale& wanted, const char* name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(wanted, name, "_", folder))
            QCoreApplication::installTranslator(translator);
    };
    // English comes first and so is asked last. It has only the plural forms, and stands in for other languages.
    install(QLocale(QLocale::English), "tandem", ":/i18n");
    install(locale, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(locale, "tandem", ":/i18n");
    setTranslator(
        [](const char* context, const char* text) { return QCoreApplication::translate(context, text).toStdString(); });
}

} // namespace tandem
