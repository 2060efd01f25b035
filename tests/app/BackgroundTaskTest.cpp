#include "app/BackgroundTask.h"

#include "solver/base/Cancelled.h"
#include "support/Test.h"

#include <QSignalSpy>

#include <numeric>

using namespace tandem;

/// `./tandem test --sanitize` also runs this under the thread sanitizer, so the work shares plain data on purpose.
class BackgroundTaskTest : public QObject {
    Q_OBJECT

    /// Posts until it is stopped.
    static BackgroundTask::Work chatter(int& posts, int& results) {
        return [&](const std::stop_token& stop, const BackgroundTask::Post& post) {
            for (post([&] { ++posts; }); !stop.stop_requested(); QThread::usleep(50))
                post([&] { ++posts; });
            return [&] { ++results; };
        };
    }

private Q_SLOTS:
    void postsAndTheResultArriveInOrderOnTheOwnersThread() {
        BackgroundTask task;
        std::vector<int> heard;
        task.start([&](const auto&, const BackgroundTask::Post& post) {
            for (int number = 0; number < 99; ++number)
                post([&, number] { heard.push_back(QThread::currentThread() == thread() ? number : -1); });
            return [&, last = std::make_shared<int>(99)] { heard.push_back(*last); };
        });
        QTRY_VERIFY(!task.isRunning());
        std::vector<int> expected(100);
        std::iota(expected.begin(), expected.end(), 0);
        QCOMPARE(heard, expected);
    }

    void stoppedWorkStillDelivers() {
        int posts = 0;
        int results = 0;
        BackgroundTask task;
        task.start(chatter(posts, results));
        QTRY_VERIFY(posts > 0);
        task.requestStop();
        QTRY_COMPARE(results, 1);
    }

    void nothingIsHeardOfAbandonedWork() {
        int posts = 0;
        int results = 0;
        for (int round = 0; round < 50; ++round) {
            BackgroundTask task;
            task.start(chatter(posts, results));
            task.start(chatter(posts, results));
            if (round % 2 == 0) {
                task.abandon();
                QCoreApplication::processEvents();
            }
        }
        QCoreApplication::processEvents();
        QCOMPARE(posts + results, 0);
    }

    void aFailureIsToldButACancellationIsNot() {
        BackgroundTask task;
        const QSignalSpy failures(&task, &BackgroundTask::failed);
        task.start([](const auto&, const auto&) -> std::function<void()> { throw Cancelled(); });
        QTRY_VERIFY(!task.isRunning());
        task.start([](const auto&, const auto&) -> std::function<void()> { throw InputError("no good"); });
        QTRY_VERIFY(!task.isRunning());
        QCOMPARE(failures, (QList<QVariantList>{{"no good"}}));
    }
};

TANDEM_TEST(BackgroundTaskTest)
#include "BackgroundTaskTest.moc"
