#pragma once

#include <QLabel>
#include <QPushButton>

/// Widgets with a role from resources/style.qss.
namespace tandem {

/// Shows plain text only, so that a customer's name can never be taken for markup.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
/// The same, wrapping.
QLabel* makeParagraph(const QString& text = {}, const char* role = "muted");
QPushButton* makeButton(const QString& text, const char* role = "");

void setRole(QWidget* widget, const char* role);

/// For tool tips, which guess whether their text is markup.
QString plainTip(const QString& text);
/// For menus and buttons, where "&" marks a shortcut.
QString withoutMnemonics(QString text);

} // namespace tandem
