#pragma once

#include <QObject>
#include <QThread>

#include <functional>
#include <memory>
#include <stop_token>

namespace tandem {

/// Runs one piece of work at a time on a QThread. Starting again or destroying the task abandons the work in hand: it
/// is asked to stop and waited for, and nothing more is heard of it.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    /// Queues a call on the owner's thread. It is dropped if the work has been abandoned by then.
    using Post = std::function<void(std::function<void()>)>;
    /// Runs on the background thread, and returns what to do with its result on the owner's.
    using Work = std::function<std::function<void()>(const std::stop_token&, const Post&)>;

    using QObject::QObject;
    ~BackgroundTask() override;

    void start(Work work);
    /// Asks the work to finish early. Its result, if it has one, still arrives.
    void requestStop() { stop_.request_stop(); }
    void abandon();
    bool isRunning() const { return thread_ != nullptr; }

Q_SIGNALS:
    void runningChanged();
    /// The work threw something other than Cancelled.
    void failed(const QString& message);

private:
    bool join();

    std::unique_ptr<QThread> thread_;
    std::stop_source stop_;
    int run_ = 0;
};

} // namespace tandem
