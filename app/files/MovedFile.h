#pragma once

#include <QDir>
#include <QFileInfo>

namespace tandem {

/// A file that a day remembers: where it was, or else beside the day's own file. Empty if it is in neither place.
inline QString whereFileIsNow(const QString& remembered, const QString& dayFile) {
    const QFileInfo beside(QFileInfo(dayFile).dir(), QFileInfo(remembered).fileName());
    if (QFileInfo(remembered).isFile())
        return remembered;
    return beside.isFile() ? beside.absoluteFilePath() : QString();
}

} // namespace tandem
