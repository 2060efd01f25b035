#pragma once

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

namespace tandem::test {

struct Outcome {
    int status = -1;
    QByteArray out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out); }
};

inline Outcome runProgram(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

inline Outcome runCli(const QStringList& arguments) {
    return runProgram(QCoreApplication::applicationDirPath() + "/tandem-cli", arguments);
}

} // namespace tandem::test
