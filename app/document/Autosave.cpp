#include "app/document/Autosave.h"

#include "app/files/AtomicFile.h"
#include "app/files/DayFile.h"

#include <QUuid>

namespace tandem {
namespace {

QString lockOf(const QString& copy) { return copy + ".lock"; }
QString originOf(const QString& copy) { return copy + ".origin"; }
QString stampFileOf(const QString& copy) { return copy + ".stamp"; }

QByteArray noteIn(const QString& file) {
    QFile note(file);
    return note.open(QIODevice::ReadOnly) ? note.readAll() : QByteArray();
}

} // namespace

void Autosave::Leftover::discard() const {
    QFile::remove(copy);
    QFile::remove(originOf(copy));
    QFile::remove(stampFileOf(copy));
}

Autosave::Autosave(DayDocument& document, const QString& folder, std::chrono::milliseconds delay)
    : document_(document), folder_(folder),
      copy_(folder_.filePath(QUuid::createUuid().toString(QUuid::Id128) + ".tandem")), lock_(lockOf(copy_)) {
    folder_.mkpath(".");
    lock_.tryLock();
    timer_.setSingleShot(true);
    timer_.setInterval(delay);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &DayDocument::changed, this, &Autosave::schedule);
    connect(&document, &DayDocument::fileChanged, this, &Autosave::write);
    connect(&writer_, &BackgroundTask::failed, this, &Autosave::failed);
    connect(&writer_, &BackgroundTask::runningChanged, this, [this] {
        if (!isWriting() && std::exchange(isWanted_, false))
            write();
    });
}

Autosave::~Autosave() {
    isWanted_ = false;
    writer_.abandon();
    Leftover{.copy = copy_}.discard();
}

void Autosave::schedule() {
    if (!timer_.isActive())
        timer_.start();
}

void Autosave::write() {
    if (isWriting()) {
        isWanted_ = true;
        return;
    }
    if (!document_.isModified()) {
        Leftover{.copy = copy_}.discard();
        return;
    }
    writer_.start([copy = copy_, state = document_.state(), original = document_.file(),
                   stamp = document_.claim().stamp()](const std::stop_token& stop, const auto& /*post*/) {
        writeAtomically(originOf(copy), original.toUtf8());
        writeDayFile(copy, state, stop);
        writeAtomically(stampFileOf(copy), stamp); // Last: a crash in between then leads to a question, not past one.
        return nullptr;
    });
}

QList<Autosave::Leftover> Autosave::leftovers() const {
    QList<Leftover> found;
    for (const QFileInfo& copy : folder_.entryInfoList({"*.tandem"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockOf(copy.filePath()));
        lock.setStaleLockTime(0); // Only a dead owner makes a lock stale, however old it is.
        if (!lock.tryLock())
            continue;
        found << Leftover{.copy = copy.filePath(),
                          .original = QString::fromUtf8(noteIn(originOf(copy.filePath()))),
                          .savedAt = copy.lastModified()};
    }
    return found;
}

QStringList Autosave::recover(const Leftover& leftover) {
    OpenedDay opened = openDayFile(leftover.copy);
    opened.stamp = noteIn(stampFileOf(leftover.copy));
    document_.open(opened, leftover.original);
    document_.undoStack().resetClean();
    isWanted_ = false;
    writer_.abandon();
    Leftover{.copy = copy_}.discard(); // That of the day before. A rename never replaces a file.
    QFile::rename(originOf(leftover.copy), originOf(copy_));
    QFile::rename(stampFileOf(leftover.copy), stampFileOf(copy_));
    QFile::rename(leftover.copy, copy_);
    return opened.losses;
}

} // namespace tandem
