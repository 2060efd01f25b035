#pragma once

#include <QDoubleSpinBox>
#include <QRegularExpression>

#include <algorithm>

namespace tandem {

/// Takes a point or a comma as the decimal mark. A plain box drops the one that its region groups digits with, and so
/// reads 2.5 as 25 in Spain.
class NumberBox : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& input, int& position) const override {
        return std::max(stateOf(input, position), stateOf(withOwnMark(input), position));
    }

    double valueFromText(const QString& text) const override {
        const QString marked = withOwnMark(text);
        return QDoubleSpinBox::valueFromText(stateOf(marked, 0) == QValidator::Invalid ? text : marked);
    }

private:
    QValidator::State stateOf(QString text, int position) const { return QDoubleSpinBox::validate(text, position); }

    /// A mark before three digits is left to the region.
    QString withOwnMark(QString text) const {
        static const QRegularExpression mark(R"((?<=\d)[.,](?!\d{3}))");
        return text.replace(mark, locale().decimalPoint());
    }
};

} // namespace tandem
