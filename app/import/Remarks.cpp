#include "app/import/Remarks.h"

#include "app/text/Formats.h"

#include <QHash>
#include <QRegularExpression>

namespace tandem {

QList<Remark> counted(const QList<Remark>& remarks) {
    constexpr qsizetype mostSpeltOut = 4;
    static const QRegularExpression particulars(R"([\x22“«].*[\x22”»]|\d+)",
                                                QRegularExpression::DotMatchesEverythingOption);
    const auto kindOf = [](const Remark& remark) {
        return remark.row == 0 ? remark.text : QString(remark.text).remove(particulars);
    };
    QHash<QString, QStringList> rows;
    for (const Remark& remark : remarks)
        rows[kindOf(remark)] << QString::number(remark.row);
    QList<Remark> fewer;
    for (Remark remark : remarks) {
        const QStringList& alike = rows[kindOf(remark)];
        if (alike.size() > mostSpeltOut) {
            if (alike.front() != QString::number(remark.row))
                continue;
            remark.text +=
                ' ' + Remark::tr("(likewise in %n more row(s): %1)", nullptr, static_cast<int>(alike.size() - 1))
                          .arg(shortList(alike.mid(1)));
        }
        fewer << remark;
    }
    return fewer;
}

} // namespace tandem
