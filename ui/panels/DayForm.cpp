#include "ui/panels/DayForm.h"

#include "ui/widgets/Labels.h"
#include "ui/widgets/NumberBox.h"
#include "ui/widgets/TimeEdit.h"

#include <QLineEdit>
#include <QScopedValueRollback>

namespace tandem {

DayForm::DayForm(Workspace& workspace) : workspace_(workspace) {
    auto* page = new QWidget;
    setRole(page, "panel");
    form_ = new QFormLayout(page);
    form_->setContentsMargins(12, 10, 12, 12);
    form_->setVerticalSpacing(6);
    form_->setRowWrapPolicy(QFormLayout::WrapLongRows);
    setWidget(page);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A plan that arrives must not wipe what is being typed.
    connect(&workspace.document, &DayDocument::changed, this, [this, shown = workspace.day()]() mutable {
        if (std::exchange(shown, workspace_.day()) != workspace_.day())
            refresh();
    });
    connect(&workspace, &Workspace::styleChanged, this, &DayForm::refresh);
}

DayForm::UnitOf DayForm::fixedUnit(const QString& symbol, double size) {
    return [=](const Formats& /*formats*/) { return DisplayUnit{symbol, size}; };
}

void DayForm::refresh() {
    const QScopedValueRollback guard(isRefreshing_, true);
    for (const auto& show : refreshers_)
        show(workspace_.day());
}

void DayForm::onRefresh(const std::function<void(const Day&)>& show) {
    const QScopedValueRollback guard(isRefreshing_, true);
    refreshers_.emplace_back(show)(workspace_.day());
}

void DayForm::commit(const QString& label, const std::function<void(Day&)>& change) {
    if (!isRefreshing_)
        workspace_.document.edit(tr("Change \"%1\"").arg(label), change, label);
}

bool DayForm::eventFilter(QObject* watched, QEvent* event) {
    const auto* editor = watched != widget() ? qobject_cast<QWidget*>(watched) : nullptr;
    if (editor != nullptr && event->type() == QEvent::FocusOut)
        workspace_.document.endGesture();
    // Scrolling the form must not change the values that pass under the pointer.
    if (editor != nullptr && event->type() == QEvent::Wheel && !editor->hasFocus()) {
        event->ignore();
        return true;
    }
    return QScrollArea::eventFilter(watched, event);
}

void DayForm::addHeading(const QString& text) { form_->addRow(makeLabel(text, "heading")); }

void DayForm::addNote(const QString& text) { form_->addRow(makeParagraph(text)); }

void DayForm::addRow(const QString& label, QWidget* widget) {
    widget->installEventFilter(this);
    if (widget->focusPolicy() == Qt::WheelFocus)
        widget->setFocusPolicy(Qt::StrongFocus);
    if (label.isEmpty()) {
        form_->addRow(widget);
        return;
    }
    widget->setAccessibleName(label);
    widget->setMinimumWidth(108);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form_->addRow(label, widget);
}

void DayForm::showOnlyIf(QWidget* editor, const std::function<bool(const Day&)>& condition) {
    onRefresh([=, this](const Day& day) { form_->setRowVisible(editor, condition(day)); });
}

QWidget* DayForm::addNumber(const QString& label, const Binding<double>& binding, const UnitOf& unitOf,
                            const Range& range) {
    auto* box = new NumberBox;
    box->setDecimals(range.decimals);
    box->setRange(range.least, range.most);
    box->setSingleStep(range.step);
    box->setSpecialValueText(range.zeroText);
    box->setKeyboardTracking(false);
    addRow(label, box);
    onRefresh([=, this](const Day& day) {
        const DisplayUnit unit = unitOf(workspace_.formats());
        box->setSuffix(unit.symbol.isEmpty() ? QString() : ' ' + unit.symbol);
        box->setValue(binding.get(day) / unit.size);
    });
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double shown) {
        // Leaving a box reports its rounded value, which is no edit.
        const double size = unitOf(workspace_.formats()).size;
        if (std::abs(shown - (binding.get(workspace_.day()) / size)) > 0.5 * std::pow(10, -range.decimals))
            commit(label, [&](Day& day) { binding.set(day, shown * size); });
    });
    return box;
}

QWidget* DayForm::addTime(const QString& label, const Binding<Seconds>& binding) {
    auto* box = new TimeEdit;
    addRow(label, box);
    onRefresh([=, this](const Day& day) { box->present(binding.get(day), workspace_.formats()); });
    connect(box, &TimeEdit::timeChanged, this,
            [=, this] { commit(label, [&](Day& day) { binding.set(day, box->seconds()); }); });
    return box;
}

QWidget* DayForm::addText(const QString& label, const Binding<QString>& binding) {
    auto* line = new QLineEdit;
    line->setMaxLength(60);
    addRow(label, line);
    onRefresh([=](const Day& day) {
        if (line->text() != binding.get(day))
            line->setText(binding.get(day));
    });
    connect(line, &QLineEdit::textEdited, this,
            [=, this](const QString& text) { commit(label, [&](Day& day) { binding.set(day, text); }); });
    return line;
}

QCheckBox* DayForm::addCheck(const QString& label, const Binding<bool>& binding) {
    auto* box = new QCheckBox(label);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addRow({}, box);
    onRefresh([=](const Day& day) { box->setChecked(binding.get(day)); });
    connect(box, &QCheckBox::clicked, this, [=, this](bool checked) {
        commit(label, [&](Day& day) { binding.set(day, checked); });
        workspace_.document.endGesture();
    });
    return box;
}

QComboBox* DayForm::addChoice(const QString& label, const Binding<int>& binding,
                              const std::function<QStringList(const Day&)>& choices) {
    auto* box = new QComboBox;
    addRow(label, box);
    onRefresh([=](const Day& day) {
        box->clear();
        box->addItems(choices(day));
        box->setCurrentIndex(binding.get(day));
    });
    connect(box, &QComboBox::activated, this, [=, this](int index) {
        commit(label, [&](Day& day) { binding.set(day, index); });
        workspace_.document.endGesture();
        refresh();
    });
    return box;
}

} // namespace tandem
