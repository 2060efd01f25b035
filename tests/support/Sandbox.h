#pragma once

#include <QCoreApplication>
#include <QLocale>
#include <QTemporaryDir>

namespace tandem::test {

/// Keeps a program off the user's display, settings and language. Make it before the application.
class Sandbox {
public:
    Sandbox() {
        for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
            qputenv(folder, home_.path().toLocal8Bit());
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QUICK_BACKEND", "software");
        qputenv("LANGUAGE", "en_US");
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        QCoreApplication::setOrganizationName("Tandem");
        QCoreApplication::setApplicationName("Tandem");
    }

private:
    QTemporaryDir home_;
};

} // namespace tandem::test
