#include "ui/dialogs/SettingsDialog.h"

#include "app/text/Language.h"
#include "ui/widgets/Labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QSpinBox>

namespace tandem {

SettingsDialog::SettingsDialog(Preferences& preferences, QWidget* parent)
    : QDialog(parent), preferences_(preferences), form_(new QFormLayout(this)) {
    setWindowTitle(tr("Settings"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(640);

    Choices spoken;
    for (const Language& language : languages())
        spoken.emplace_back(language.code, language.name);
    addChoice(tr("Language"), settings::language, spoken);
    form_->addRow(QString(), makeLabel(tr("A new language shows when Tandem next starts."), "muted"));
    addChoice(tr("Theme"), settings::theme, {{"light", tr("Light")}, {"dark", tr("Dark")}});
    addChoice(tr("Distance"), settings::distanceUnit, {{"km", tr("Kilometres")}, {"mi", tr("Miles")}});
    addChoice(tr("Weight"), settings::weightUnit, {{"kg", tr("Kilograms")}, {"lb", tr("Pounds")}});
    addChoice(tr("Clock"), settings::clock, {{"24", "13:30"}, {"12", "1:30 PM"}});
    auto* currency = new QLineEdit(preferences.get(settings::currency));
    currency->setPlaceholderText(Formats::customaryIn(QLocale()).currency);
    currency->setMaxLength(4);
    connect(currency, &QLineEdit::textEdited, this,
            [this](const QString& sign) { preferences_.set(settings::currency, sign.trimmed()); });
    form_->addRow(tr("Currency sign"), currency);

    form_->addRow(makeLabel(tr("Search"), "heading"));
    auto* seconds = new QSpinBox;
    seconds->setRange(1, 3600);
    seconds->setSuffix(" s");
    seconds->setValue(qRound(preferences.get(settings::searchSeconds)));
    connect(seconds, &QSpinBox::valueChanged, this,
            [this](int value) { preferences_.set(settings::searchSeconds, value); });
    form_->addRow(tr("Time for a plan"), seconds);
    addCheck(tr("Use the paper's search, for comparison"), settings::paperSearch);

    form_->addRow(makeLabel(tr("Network"), "heading"));
    form_->addRow(makeParagraph(tr("Tandem uses the network only to get streets or a forecast when you ask, and for "
                                   "online tiles if you switch them on.")));
    addServer(tr("Overpass server"), settings::overpassServer);
    addServer(tr("Forecast server"), settings::forecastServer);
    form_->addRow(
        QString(),
        makeParagraph(tr("The National Weather Service covers the United States. Elsewhere, enter an Open-Meteo "
                         "address that ends in /v1/forecast; a business needs its own key or server.")));
    addCheck(tr("Show online OpenStreetMap tiles"), settings::onlineTiles);
    addServer(tr("Tile server"), settings::tileServer);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form_->addRow(buttons);
    resize(minimumWidth(), heightForWidth(minimumWidth()));
}

void SettingsDialog::addChoice(const QString& label, const Setting<QString>& setting, const Choices& choices) {
    auto* box = new QComboBox;
    box->addItem(tr("As the system"), QString());
    for (const auto& [value, name] : choices)
        box->addItem(name, value);
    box->setCurrentIndex(std::max(0, box->findData(preferences_.get(setting))));
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, box, setting] { preferences_.set(setting, box->currentData().toString()); });
    form_->addRow(label, box);
}

void SettingsDialog::addCheck(const QString& label, const Setting<bool>& setting) {
    auto* box = new QCheckBox(label);
    box->setChecked(preferences_.get(setting));
    connect(box, &QCheckBox::toggled, this, [this, setting](bool checked) { preferences_.set(setting, checked); });
    form_->addRow(QString(), box);
}

void SettingsDialog::addServer(const QString& label, const Setting<QString>& setting) {
    auto* line = new QLineEdit(preferences_.get(setting));
    line->setPlaceholderText(setting.fallback);
    // Not at each key: half an address would be asked for tiles.
    connect(line, &QLineEdit::editingFinished, this, [this, line, setting] {
        preferences_.set(setting, line->text().trimmed().isEmpty() ? setting.fallback : line->text().trimmed());
    });
    form_->addRow(label, line);
}

} // namespace tandem
