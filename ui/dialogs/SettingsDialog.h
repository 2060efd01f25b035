#pragma once

#include "app/files/Preferences.h"

#include <QDialog>
#include <QFormLayout>

namespace tandem {

/// The preferences. Each takes effect as it is changed.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    SettingsDialog(Preferences& preferences, QWidget* parent);

private:
    using Choices = QList<std::pair<QString, QString>>; ///< Stored values, and their names.

    void addChoice(const QString& label, const Setting<QString>& setting, const Choices& choices);
    void addCheck(const QString& label, const Setting<bool>& setting);
    void addServer(const QString& label, const Setting<QString>& setting);

    Preferences& preferences_;
    QFormLayout* form_;
};

} // namespace tandem
