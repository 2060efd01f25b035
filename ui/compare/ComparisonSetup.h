#pragma once

#include "app/compare/ComparisonJob.h"
#include "ui/Workspace.h"
#include "ui/widgets/TimeEdit.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace tandem {

/// The row in which the user says what to compare.
class ComparisonSetup : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonSetup(Workspace& workspace);

    Comparison::Kind kind() const { return static_cast<Comparison::Kind>(kind_->currentData().toInt()); }
    void setKind(Comparison::Kind kind) { kind_->setCurrentIndex(kind_->findData(static_cast<int>(kind))); }
    /// Throws InputError.
    ComparisonRequest request() const;

Q_SIGNALS:
    void kindChanged();

private:
    void restyle();
    void suggestCounts();

    Workspace& workspace_;
    QComboBox* kind_ = new QComboBox;
    TimeEdit* first_ = new TimeEdit;
    TimeEdit* last_ = new TimeEdit;
    QSpinBox* step_ = new QSpinBox;
    QLineEdit* list_ = new QLineEdit;
    std::array<QComboBox*, 2> weathers_ = {new QComboBox, new QComboBox};
    QSpinBox* speed_ = new QSpinBox;
    QSpinBox* margin_ = new QSpinBox;
    QSpinBox* fewest_ = new QSpinBox;
    QSpinBox* most_ = new QSpinBox;
};

} // namespace tandem
