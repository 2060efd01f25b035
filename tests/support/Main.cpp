#include "support/ExitStatus.h"
#include "support/Sandbox.h"

#include <QCoreApplication>
#include <QTest>

#include <functional>
#include <map>
#include <memory>

namespace tandem::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& testClasses() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> classes;
    return classes;
}

std::function<std::unique_ptr<QCoreApplication>(int&, char**)>& applicationMaker() {
    static std::function<std::unique_ptr<QCoreApplication>(int&, char**)> maker = [](int& argc, char** argv) {
        return std::make_unique<QCoreApplication>(argc, argv);
    };
    return maker;
}

} // namespace tandem::test

/// Runs the test class that the first argument names. The other arguments are Qt Test's.
int main(int argc, char** argv) {
    const tandem::test::Sandbox sandbox;
    const auto application = tandem::test::applicationMaker()(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const auto found = tandem::test::testClasses().find(arguments.value(0));
    if (found == tandem::test::testClasses().end()) {
        qCritical("Name a test class, such as %s", qPrintable(tandem::test::testClasses().begin()->first));
        return 2;
    }
    const int failures = QTest::qExec(found->second().get(), arguments);
    return tandem::test::exitStatus(failures, tandem::test::hasSkipped);
}
