#pragma once

#include "app/BackgroundTask.h"
#include "app/document/DayDocument.h"

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QTimer>

#include <chrono>

namespace tandem {

/// Keeps a copy of unsaved work in a folder, and removes it when the work is saved or the program ends properly.
/// Each running program holds a lock on its own copy, so a copy with no lock is what a crash left.
class Autosave : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString copy;
        QString original; ///< The day's own file; empty if it had none.
        QDateTime savedAt;

        void discard() const;
    };

    /// The document must outlive this. A copy is written at most `delay` after an edit.
    Autosave(DayDocument& document, const QString& folder, std::chrono::milliseconds delay = std::chrono::seconds(5));
    ~Autosave() override;

    /// The newest first.
    QList<Leftover> leftovers() const;
    /// Opens a leftover as unsaved work, and takes it over. Returns what was damaged. Throws InputError.
    QStringList recover(const Leftover& leftover);
    bool isWriting() const { return writer_.isRunning(); }

Q_SIGNALS:
    void failed(const QString& message);

private:
    void schedule();
    void write();

    DayDocument& document_;
    QDir folder_;
    QString copy_;
    QLockFile lock_;
    QTimer timer_;
    bool isWanted_ = false; ///< Another copy, when the one in hand is done. Abandoning that would wait for the disk.
    BackgroundTask writer_;
};

} // namespace tandem
