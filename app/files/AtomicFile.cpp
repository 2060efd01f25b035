#include "app/files/AtomicFile.h"

#include "app/Failure.h"

#include <QCoreApplication>
#include <QSaveFile>

namespace tandem {
namespace {

[[noreturn]] void failToWrite(const QSaveFile& output) {
    failOn(output.fileName(),
           QCoreApplication::translate("Files", "it cannot be written (%1)").arg(output.errorString()));
}

} // namespace

void writeAtomically(const QString& file, const QByteArray& bytes) {
    QSaveFile output(file);
    // The flush is ours to check: commit() would miss an error in the last buffered block.
    if (!output.open(QIODevice::WriteOnly) || output.write(bytes) != bytes.size() || !output.flush() ||
        !output.commit())
        failToWrite(output);
}

void requireWritable(const QString& file) {
    if (QSaveFile probe(file); !probe.open(QIODevice::WriteOnly))
        failToWrite(probe);
}

} // namespace tandem
