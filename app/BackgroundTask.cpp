#include "app/BackgroundTask.h"

#include "app/Failure.h"
#include "solver/base/Cancelled.h"

namespace tandem {

BackgroundTask::~BackgroundTask() { join(); }

bool BackgroundTask::join() {
    ++run_;
    if (!thread_)
        return false;
    stop_.request_stop();
    thread_->wait();
    thread_.reset();
    return true;
}

void BackgroundTask::abandon() {
    if (join())
        Q_EMIT runningChanged();
}

void BackgroundTask::start(Work work) {
    join();
    stop_ = {};
    Post post = [this, run = run_](std::function<void()> call) {
        const auto ifStillWanted = [this, run, queued = std::move(call)] {
            if (run == run_)
                queued();
        };
        QMetaObject::invokeMethod(this, ifStillWanted, Qt::QueuedConnection);
    };
    thread_.reset(QThread::create([this, job = std::move(work), send = std::move(post), stop = stop_.get_token()] {
        std::function<void()> result;
        try {
            result = job(stop, send);
        } catch (const Cancelled&) {
            result = nullptr;
        } catch (const std::exception& error) {
            result = [this, message = messageOf(error)] { Q_EMIT failed(message); };
        }
        send([this, result] {
            join();
            if (result)
                result();
            Q_EMIT runningChanged();
        });
    }));
    thread_->start();
    Q_EMIT runningChanged();
}

} // namespace tandem
