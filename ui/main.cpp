#include "app/import/Demo.h"
#include "app/text/Formats.h"
#include "app/text/Language.h"
#include "ui/shell/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFile>
#include <QQmlExtensionPlugin>

#include <unistd.h>

#include <span>

Q_IMPORT_QML_PLUGIN(Tandem_MapPlugin)

namespace {

/// An installed `tandem solve ...` means the same as the launcher's, and must need no display.
void handVerbToCommandLine(std::span<char*> arguments) {
    const QStringList verbs = {"solve", "show", "compare", "stops", "predict", "train", "--help", "-h", "--version"};
    if (arguments.size() > 1 && verbs.contains(arguments[1]))
        execv(QFile::encodeName(QFile::symLinkTarget("/proc/self/exe") + "-cli").constData(), arguments.data());
}

} // namespace

int main(int argc, char** argv) {
    using namespace tandem;
    handVerbToCommandLine({argv, static_cast<std::size_t>(argc)});
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Tandem");
    QApplication::setApplicationName("Tandem");
    QApplication::setApplicationDisplayName("Tandem");
    QApplication::setApplicationVersion(TANDEM_VERSION);
    QApplication::setDesktopFileName("tandem");
    QApplication::setWindowIcon(QIcon(":/icons/tandem.svg"));

    QCommandLineParser parser;
    const QCommandLineOption streets("streets", "A street map to open.", "file");
    const QCommandLineOption firstStreets("first-streets", "A street map to open if none was ever chosen.", "file");
    const QCommandLineOption model("model", "A traffic model to use.", "file");
    parser.addOptions({streets, firstStreets, model});
    parser.process(application);

    QLocale::setDefault(Formats::customaryIn(QLocale::system()).locale); // So that fields write as the summary does.
    installLanguage(Preferences().get(settings::language));
    Workspace workspace(demoDay(Demo::Manhattan, QDate::currentDate()));
    MainWindow window(workspace);
    window.show();

    const Preferences& preferences = workspace.preferences;
    const QString remembered =
        preferences.isSet(settings::streetsFile) ? preferences.get(settings::streetsFile) : parser.value(firstStreets);
    window.start({.streets = parser.isSet(streets) ? parser.value(streets) : remembered,
                  .model = parser.isSet(model) ? parser.value(model) : preferences.get(settings::modelFile),
                  .file = parser.positionalArguments().value(0)});
    return QApplication::exec();
}
