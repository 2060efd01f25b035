#include "ui/dialogs/StopDialog.h"

#include "app/Failure.h"
#include "app/text/FieldText.h"
#include "app/text/StopText.h"
#include "app/text/TimeText.h"
#include "ui/panels/DayForm.h"
#include "ui/stops/WindowsText.h"
#include "ui/widgets/Labels.h"
#include "ui/widgets/Typing.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace tandem {
namespace {

class StopForm : public DayForm {
    Q_DECLARE_TR_FUNCTIONS(StopDialog)

public:
    /// `ids` are all of stops, or all of depots.
    StopForm(Workspace& workspace, QStringList ids)
        : DayForm(workspace), ids_(std::move(ids)), error_(makeParagraph({}, "bad")) {
        if (ids_.size() > 1)
            addNote(tr("These are the first one's values; a change applies to all."));
        if (workspace.day().findDepot(ids_.front()) != nullptr)
            addDepot();
        else
            addStop();
        error_->setObjectName("stopError");
        addRow({}, error_);
    }

    bool hasError() const { return !error_->text().isEmpty(); }

private:
    DayStop first(const Day& day) const {
        return day.find(ids_.front()) != nullptr ? *day.find(ids_.front()) : DayStop();
    }

    void change(Day& day, const std::function<void(DayStop&)>& set) const {
        for (const QString& id : ids_)
            if (DayStop* stop = day.find(id))
                set(*stop);
    }

    template <class T> Binding<T> member(T DayStop::* which) const {
        return {[=, this](const Day& day) { return first(day).*which; },
                [=, this](Day& day, const T& value) { change(day, [&](DayStop& stop) { stop.*which = value; }); }};
    }

    /// Text that is read when it is finished. `read` throws InputError.
    void addParsed(const QString& label, const QString& example, const std::function<QString(const DayStop&)>& show,
                   const std::function<void(const QString&, DayStop&)>& read) {
        auto* line = new QLineEdit;
        line->setPlaceholderText(example);
        addRow(label, line);
        onRefresh([=, this](const Day& day) { line->setText(show(first(day))); });
        connect(line, &QLineEdit::editingFinished, this, [=, this] {
            if (!line->isModified())
                return;
            try {
                commit(label, [&](Day& day) { change(day, std::bind_front(read, line->text().trimmed())); });
                error_->clear();
            } catch (const InputError& error) {
                error_->setText(messageOf(error));
            }
        });
    }

    QString windowsOf(const DayStop& stop) const { return editableWindows(stop, workspace().formats()); }

    void addDepot() {
        addText(tr("Name"), member(&DayStop::name));
        addParsed(tr("Open"), "7:00-18:00", std::bind_front(&StopForm::windowsOf, this),
                  [](const QString& typed, DayStop& depot) {
                      readWindows(typed, depot);
                      if (depot.secondWindow)
                          fail(tr("A depot has one window."));
                  });
        addNumber(tr("Loading"), asNumber(member(&DayStop::service)), inMinutes(),
                  {.most = 600, .step = 5, .zeroText = tr("None")});
    }

    void addStop() {
        forEachField(stopFields, [this](const auto& field) {
            if constexpr (requires { addEditor(field); })
                if (field.title != nullptr)
                    addEditor(field);
        });
    }

    // An editor for each type of field.

    void addEditor(const FieldOf<DayStop, bool>& field) {
        const auto flag = member(field.member);
        if (!field.is(&DayStop::isPickup)) {
            addCheck(titleOf(field), flag);
            return;
        }
        addChoice(titleOf(field),
                  {[=](const Day& day) { return flag.get(day) ? 1 : 0; },
                   [=](Day& day, int index) { flag.set(day, index == 1); }},
                  [](const Day& /*day*/) { return QStringList{tr("Delivery"), tr("Pickup")}; });
    }

    template <Numeric T> void addEditor(const FieldOf<DayStop, T>& field) {
        const bool isSmall = field.unit == Unit::Volume;
        addNumber(
            titleOf(field), asNumber(member(field.member)), std::bind_front(displayUnit, field.unit),
            {.most = field.most, .decimals = isSmall ? 3 : 2, .step = isSmall ? 0.01 : 1, .zeroText = tr("Unknown")});
    }

    void addEditor(const FieldOf<DayStop, Window>& field) {
        addParsed(titleOf(field), "9:00-11:00; 14:00-16:00", std::bind_front(&StopForm::windowsOf, this), readWindows);
    }

    /// Of a reading of the clock.
    void addEditor(const FieldOf<DayStop, Seconds>& field) {
        addParsed(
            titleOf(field), hintOf(field),
            [=, this](const DayStop& stop) { return opensText({.opens = stop.*field.member}, workspace().formats()); },
            [=](const QString& typed, DayStop& stop) {
                const auto time = typed.isEmpty() ? Seconds() : parseClock(typed);
                if (!time || mayMeanAfternoon(typed, *time))
                    fail(tr("\"%1\" is not a clear time such as 13:30, 1:30 PM or 01:30.").arg(typed));
                stop.*field.member = *time;
            });
    }

    void addEditor(const FieldOf<DayStop, QStringList>& field) {
        addParsed(
            titleOf(field), hintOf(field), [=](const DayStop& stop) { return (stop.*field.member).join("; "); },
            [=](const QString& typed, DayStop& stop) { stop.*field.member = skillsIn(typed); });
    }

    /// With the value, which only an optional stop has.
    void addEditor(const FieldOf<DayStop, Priority>& field) {
        const auto priority = member(field.member);
        addChoice(titleOf(field),
                  {[=](const Day& day) { return static_cast<int>(priority.get(day)); },
                   [=](Day& day, int index) { priority.set(day, static_cast<Priority>(index)); }},
                  [](const Day& /*day*/) {
                      return QStringList{nameOf(Priority::Normal), nameOf(Priority::High), nameOf(Priority::Optional)};
                  });
        const auto value = member(&DayStop::value);
        QWidget* worth = addNumber(tr("Value"),
                                   {[=](const Day& day) { return value.get(day).value_or(Money()).value(); },
                                    [=](Day& day, double amount) {
                                        value.set(day, amount > 0 ? std::optional(Money(amount)) : std::nullopt);
                                    }},
                                   [](const Formats& formats) { return DisplayUnit{formats.currency}; },
                                   {.most = 1e7, .decimals = 2, .step = 5, .zeroText = tr("Serve it if it fits")});
        worth->setToolTip(tr("It is served only where that costs less."));
        onRefresh([=](const Day& day) { worth->setEnabled(priority.get(day) == Priority::Optional); });
    }

    QStringList ids_;
    QLabel* error_;
};

} // namespace

StopDialog::StopDialog(Workspace& workspace, QWidget* parent) : QDialog(parent) {
    const Day& day = workspace.day();
    QStringList ids;
    for (const QList<DayStop>& kind : {day.stops, day.depots()})
        for (const DayStop& stop : ids.isEmpty() ? kind : QList<DayStop>())
            if (workspace.selection().contains(stop.id))
                ids << stop.id;
    if (ids.isEmpty())
        ids << Day::depotId;
    setWindowTitle(ids.size() == 1 ? day.find(ids.front())->title()
                                   : tr("%n stop(s)", nullptr, static_cast<int>(ids.size())));
    setAttribute(Qt::WA_DeleteOnClose);

    auto* form = new StopForm(workspace, ids);
    form->setFrameShape(QFrame::NoFrame);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(makeButton(tr("Done"), "primary"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, form] {
        finishTyping();
        if (!form->hasError())
            accept();
    });
    auto* column = new QVBoxLayout(this);
    column->addWidget(form);
    column->addWidget(buttons);
    resize(420, form->widget()->layout()->totalHeightForWidth(400) + 100);
}

} // namespace tandem
