#pragma once

#include "solver/base/InputError.h"
#include "solver/base/Units.h"
#include "support/ExitStatus.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <functional>
#include <map>
#include <memory>

namespace tandem::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& testClasses();

/// Makes the QCoreApplication, or a subclass. A layer that needs more than the first replaces it.
std::function<std::unique_ptr<QCoreApplication>(int&, char**)>& applicationMaker();

template <class T> bool registerTest() noexcept {
    testClasses()[T::staticMetaObject.className()] = [] { return std::make_unique<T>(); };
    return true;
}

inline double plain(double value) { return value; }
template <int T, int L, int M, int C> double plain(Quantity<T, L, M, C> quantity) { return quantity.value(); }

/// The message of the InputError that `action` throws, or "" if it throws none.
inline QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

inline QByteArray contentsOf(const QString& file) {
    QFile input(file);
    return input.open(QIODevice::ReadOnly) ? input.readAll() : QByteArray();
}

/// A folder that goes with the object.
struct Scratch : QTemporaryDir {
    QString write(const QString& name, const QByteArray& bytes) const {
        QFile output(filePath(name));
        if (!output.open(QIODevice::WriteOnly) || output.write(bytes) != bytes.size())
            qFatal("The test cannot write its own files");
        return output.fileName();
    }
};

inline QString fixture(const QString& name) { return TANDEM_SOURCE_DIR "/tests/fixtures/" + name; }
inline QString sharedData(const QString& name = {}) { return TANDEM_SOURCE_DIR "/../shared/data/" + name; }

} // namespace tandem::test

// NOLINTBEGIN(cppcoreguidelines-macro-usage): like Qt's own, these must return from the test and name its line.
#define TANDEM_TEST(Class) const bool isRegistered##Class = tandem::test::registerTest<Class>();

#define CHECK_NEAR(actual, expected, tolerance)                                                                        \
    do {                                                                                                               \
        const double checkedValue = tandem::test::plain(actual);                                                       \
        const double checkedGoal = tandem::test::plain(expected);                                                      \
        QVERIFY2(std::abs(checkedValue - checkedGoal) <= (tolerance),                                                  \
                 qPrintable(QString("%1 is not %2").arg(checkedValue, 0, 'g', 10).arg(checkedGoal, 0, 'g', 10)));      \
    } while (false)

#define CHECK_SAME(actual, expected) CHECK_NEAR(actual, expected, 1e-6)

#define CHECK_HOLDS(text, part)                                                                                        \
    do {                                                                                                               \
        const QString checkedText = QString() + (text); /* A copy: the text may lie in a temporary. */                 \
        QVERIFY2(checkedText.contains(part), qPrintable("The text is: " + checkedText.left(2000)));                    \
    } while (false)

#define CHECK_REFUSED(expression, part) CHECK_HOLDS(tandem::test::refusalOf([&] { (void)(expression); }), part)

#define NEEDS_SHARED_DATA()                                                                                            \
    do {                                                                                                               \
        tandem::test::hasSkipped = !QDir(tandem::test::sharedData()).exists();                                         \
        if (tandem::test::hasSkipped)                                                                                  \
            QSKIP("This needs the public data in ../shared/data, which is absent.");                                   \
    } while (false)
// NOLINTEND(cppcoreguidelines-macro-usage)
