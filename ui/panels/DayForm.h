#pragma once

#include "ui/Workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QScrollArea>

namespace tandem {

/// A scrolling form whose editors show parts of the day, and change them through the document.
class DayForm : public QScrollArea {
    Q_OBJECT

protected:
    /// How an editor reaches its part of the day.
    template <class T> struct Binding {
        std::function<T(const Day&)> get;
        std::function<void(Day&, T)> set;
    };

    /// In the unit that is shown.
    struct Range {
        double least = 0;
        double most = 100;
        int decimals = 0;
        double step = 1;
        QString zeroText; ///< Shown for a value that is switched off, which zero then stands for.
    };

    using UnitOf = std::function<DisplayUnit(const Formats&)>;

    explicit DayForm(Workspace& workspace);

    static UnitOf fixedUnit(const QString& symbol, double size = 1);
    static UnitOf inMinutes() { return fixedUnit(tr("min"), minutes(1).value()); }
    static UnitOf inPercent() { return fixedUnit("%", 0.01); }

    /// A member of the day's settings.
    template <class T> static Binding<T> setting(T DaySettings::* member) {
        return {[=](const Day& day) { return day.settings.*member; },
                [=](Day& day, T value) { day.settings.*member = value; }};
    }

    /// A quantity as a plain number. With `zeroIsUnlimited`, no limit shows as zero.
    template <class Q> static Binding<double> asNumber(const Binding<Q>& quantity, bool zeroIsUnlimited = false) {
        return {[=](const Day& day) { return quantity.get(day).isLimited() ? quantity.get(day).value() : 0; },
                [=](Day& day, double value) {
                    quantity.set(day, zeroIsUnlimited && value == 0 ? Q::unlimited() : Q(value));
                }};
    }

    void addHeading(const QString& text);
    void addNote(const QString& text);
    /// An empty label gives the widget the whole width.
    void addRow(const QString& label, QWidget* widget);
    QWidget* addNumber(const QString& label, const Binding<double>& binding, const UnitOf& unitOf, const Range& range);
    QWidget* addTime(const QString& label, const Binding<Seconds>& binding);
    QWidget* addText(const QString& label, const Binding<QString>& binding);
    QCheckBox* addCheck(const QString& label, const Binding<bool>& binding);
    QComboBox* addChoice(const QString& label, const Binding<int>& binding,
                         const std::function<QStringList(const Day&)>& choices);
    void showOnlyIf(QWidget* editor, const std::function<bool(const Day&)>& condition);

    /// Runs now, and whenever the day or the units change.
    void onRefresh(const std::function<void(const Day&)>& show);
    void refresh();
    /// Quick changes in one editor undo as one step. Nothing happens during a refresh.
    void commit(const QString& label, const std::function<void(Day&)>& change);

    Workspace& workspace() const { return workspace_; }
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Workspace& workspace_;
    QFormLayout* form_;
    std::vector<std::function<void(const Day&)>> refreshers_;
    bool isRefreshing_ = false;
};

} // namespace tandem
