#include "ui/dialogs/ModelDialog.h"

#include "app/text/ModelText.h"
#include "ui/dialogs/LearnDialog.h"
#include "ui/widgets/Labels.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QVBoxLayout>

namespace tandem {

ModelDialog::ModelDialog(Workspace& workspace, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Traffic model"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(640);
    QLabel* card = makeParagraph({}, "");
    QLabel* problem = makeParagraph({}, "bad");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const auto addButton = [&](const QString& text, const auto& action) {
        connect(buttons->addButton(text, QDialogButtonBox::ActionRole), &QPushButton::clicked, this, [problem, action] {
            problem->clear();
            action();
        });
    };
    addButton(tr("Open a model…"), [this, &workspace] {
        if (const QString file = QFileDialog::getOpenFileName(this, tr("Open a model"), {}, tr("Traffic model (*.pt)"));
            !file.isEmpty())
            workspace.city.loadModel(file);
    });
    addButton(tr("Use the New York model"), [&workspace] { workspace.city.loadModel({}); });
    addButton(tr("Learn from past days…"), [this, &workspace] { (new LearnDialog(workspace, this))->open(); });

    auto* column = new QVBoxLayout(this);
    column->addWidget(makeLabel(tr("In use"), "heading"));
    column->addWidget(card, 1);
    column->addWidget(problem);
    column->addWidget(buttons);

    const auto describe = [card, &workspace] {
        const auto& model = workspace.city.city().model;
        card->setText(model ? ModelText::card(*model).join('\n') : tr("Loading…"));
    };
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&workspace.city, &CityLoader::failed, problem, &QLabel::setText);
    connect(&workspace.city, &CityLoader::changed, this, describe);
    describe();
}

} // namespace tandem
