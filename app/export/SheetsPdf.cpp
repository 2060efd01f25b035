#include "app/export/SheetsPdf.h"

#include "app/draw/MapPicture.h"
#include "app/draw/Marker.h"
#include "app/export/DriverSheet.h"
#include "app/export/SheetPages.h"
#include "app/text/ProgressText.h"

#include <QBuffer>

namespace tandem {
namespace {

class SheetPrinter {
    Q_DECLARE_TR_FUNCTIONS(SheetsPdf)

public:
    SheetPrinter(QPdfWriter& pdf, const PlanText& words, const City& city)
        : pages_(pdf), words_(words), plan_(words.plan()), city_(city), look_(Look::light().coloured(plan_)) {}

    void print() {
        const QString edition = words_.formats().locale.toString(plan_.day.settings.date, QLocale::LongFormat) +
                                "  ·  " + DriverSheet::revisionOf(words_);
        for (const DayRoute& route : plan_.routes) {
            const DriverSheet sheet = DriverSheet::of(words_, route);
            pages_.addSection(sheet.name, edition, [&] { printRoute(sheet); });
        }
        if (plan_.unservedCount() > 0 || plan_.routes.empty())
            pages_.addSection(tr("Unserved stops"), edition, [this] { printUnserved(); });
    }

private:
    using Ink = SheetPages::Ink;
    using Task = DriverSheet::Task;

    static constexpr double mapHeight = 330;
    // From the left: a tick box, the time, the stop's number, the words, and room to write.
    static constexpr double timeLeft = 16;
    static constexpr double textLeft = 90;
    static constexpr double writingWidth = 140;

    void printUnserved() {
        for (const Finding& finding : plan_.findings) {
            if (const DayStop& stop = plan_.day.stops[finding.row]; finding.isUnserved()) {
                pages_.need(40);
                pages_.addParagraph(stop.title() + "  " + stop.address, {.size = 11, .weight = QFont::DemiBold});
                pages_.addParagraph(words_.describe(finding), {.colour = look_.danger});
                pages_.moveDown(6);
            }
        }
    }

    void printRoute(const DriverSheet& sheet) {
        constexpr qsizetype mostListed = 6;
        for (const QString& alarm : sheet.alarms)
            printAlarm(alarm);
        pages_.addParagraph(sheet.facts, {.size = 11, .weight = QFont::DemiBold});
        // Each problem is told again where it happens.
        for (const QString& problem : sheet.problems.mid(0, mostListed))
            pages_.addParagraph(problem, {.size = 9, .weight = QFont::DemiBold, .colour = look_.danger});
        if (const auto more = static_cast<int>(sheet.problems.size() - mostListed); more > 0)
            pages_.addParagraph(tr("%n more problem(s) below.", nullptr, more), {.size = 9, .colour = look_.danger});
        for (const QString& note : sheet.notes)
            pages_.addParagraph(note, {.size = 9});
        printMap(sheet.truck);
        for (const DriverSheet::Loading& loading : sheet.loadings)
            printLoading(loading);
        for (const DriverSheet::Halt& halt : sheet.halts)
            printHalt(halt, look_.truck(sheet.truck));
    }

    /// White on red, so that it stands out in black and white too.
    void printAlarm(const QString& text) {
        const Ink ink{.size = 13, .weight = QFont::Bold, .colour = look_.surface};
        const double height = pages_.heightOf(text, pages_.width() - 12, ink) + 12;
        pages_.need(height);
        const QRectF box(0, pages_.top(), pages_.width(), height);
        if (QPainter* painter = pages_.painter())
            painter->fillRect(box, look_.danger);
        pages_.write(text, box.adjusted(6, 6, -6, 0), ink);
        pages_.moveDown(height + 4);
    }

    void printMap(int truck) {
        pages_.need(mapHeight + 4);
        const QRectF frame(0, pages_.top() + 4, pages_.width(), mapHeight);
        if (QPainter* painter = pages_.painter())
            painter->drawImage(frame, mapPicture(plan_, city_,
                                                 {.look = look_,
                                                  .formats = words_.formats(),
                                                  .size = frame.size(),
                                                  .pixelRatio = 3,
                                                  .onlyTruck = truck}));
        pages_.moveDown(mapHeight + 10);
    }

    void tickBox(double left, bool isTicked) {
        if (QPainter* painter = pages_.painter()) {
            const QRectF box(left + 0.5, pages_.top() + 1.5, 8.5, 8.5);
            painter->setPen(QPen(look_.text, 0.7));
            painter->setBrush(isTicked ? QBrush(look_.muted) : Qt::NoBrush);
            painter->drawRect(box);
        }
    }

    /// In two columns, a block at a time, so that the order holds across pages.
    void printLoading(const DriverSheet::Loading& loading) {
        constexpr qsizetype blockRows = 20;
        const Ink ink{.size = 9};
        const double column = pages_.width() / 2;
        for (qsizetype first = 0; first < loading.parcels.size(); first += 2 * blockRows) {
            const QStringList block = loading.parcels.mid(first, 2 * blockRows);
            const qsizetype rows = (block.size() + 1) / 2;
            pages_.need(20 + (12.5 * static_cast<double>(rows)));
            pages_.addParagraph(loading.title, {.weight = QFont::DemiBold});
            for (qsizetype row = 0; row < rows; ++row) {
                double height = 0;
                for (qsizetype index = row; index < block.size(); index += rows)
                    height = std::max(height, pages_.heightOf(block[index], column - 18, ink));
                pages_.need(height);
                for (qsizetype index = row; index < block.size(); index += rows) {
                    const double left = index == row ? 0 : column;
                    tickBox(left, false);
                    pages_.write(block[index], {left + 14, pages_.top(), column - 18, 0}, ink);
                }
                pages_.moveDown(height + 1.5);
            }
            pages_.moveDown(6);
        }
    }

    double roomFor(const Task& task) const {
        return pages_.width() - textLeft - (task.kind == Task::Kind::Door ? writingWidth + 6 : 0);
    }

    std::array<std::pair<QString, Ink>, 3> linesOf(const Task& task) const {
        const QColor colour = task.isDone || task.kind == Task::Kind::Wait ? look_.muted : look_.text;
        return {{{task.text,
                  {.size = task.kind == Task::Kind::Door ? 11 : 10,
                   .weight = task.kind == Task::Kind::Door ? QFont::DemiBold : QFont::Normal,
                   .colour = colour}},
                 {task.warning, {.size = 9, .weight = QFont::DemiBold, .colour = look_.danger}},
                 {task.details, {.size = 9, .colour = colour}}}};
    }

    double heightOf(const Task& task) {
        double height = 0;
        for (const auto& [text, ink] : linesOf(task))
            height += pages_.heightOf(text, roomFor(task), ink);
        return std::max({height, pages_.heightOf(task.time, textLeft - timeLeft - 20, {.size = 9}),
                         task.kind == Task::Kind::Door ? 28.0 : 0}) +
               2;
    }

    void printHalt(const DriverSheet::Halt& halt, const QColor& colour) {
        const QString heading = halt.title + "  ·  " + halt.address;
        const Ink wayInk{.size = 9, .colour = look_.muted};
        const Ink headingInk{.size = 12, .weight = QFont::Bold};
        double height = pages_.heightOf(halt.way, pages_.width(), wayInk) +
                        pages_.heightOf(heading, pages_.width(), headingInk) + 7;
        for (const Task& task : halt.tasks.mid(0, 12))
            height += heightOf(task);
        pages_.need(height);
        if (QPainter* painter = pages_.painter()) {
            painter->setPen(QPen(look_.muted, 0.5));
            painter->drawLine(QLineF(0, pages_.top(), pages_.width(), pages_.top()));
        }
        pages_.moveDown(2);
        pages_.moveDown(pages_.write(halt.way, {0, pages_.top(), pages_.width(), 0}, wayInk));
        pages_.addParagraph(heading, headingInk);
        for (const Task& task : halt.tasks)
            printTask(task, colour);
        pages_.moveDown(2);
    }

    void printTask(const Task& task, const QColor& colour) {
        const double height = heightOf(task);
        pages_.need(height);
        if (task.kind != Task::Kind::Wait)
            tickBox(0, task.isDone);
        pages_.write(task.time, {timeLeft, pages_.top(), textLeft - timeLeft - 20, 0}, {.size = 9});
        double top = pages_.top();
        for (const auto& [text, ink] : linesOf(task))
            top += pages_.write(text, {textLeft, top, roomFor(task), 0}, ink);
        if (QPainter* painter = pages_.painter(); painter != nullptr && task.number > 0) {
            painter->save();
            painter->translate(textLeft - 11, pages_.top() + 6);
            painter->scale(0.75, 0.75);
            drawMarker(*painter, {}, look_,
                       {.colour = colour,
                        .label = QString::number(task.number),
                        .isFlown = task.kind == Task::Kind::Drop,
                        .isPickup = task.stop.isPickup});
            painter->restore();
        }
        if (task.kind == Task::Kind::Door)
            printWritingRoom(task);
        pages_.moveDown(height);
    }

    void printWritingRoom(const Task& task) {
        const double left = pages_.width() - writingWidth;
        if (task.actual)
            pages_.write(actualText(*task.actual, task.stop.isPickup, words_.formats()),
                         {left, pages_.top(), writingWidth, 0}, {.size = 9, .colour = look_.muted});
        QPainter* painter = pages_.painter();
        if (task.isDone || painter == nullptr)
            return;
        const double line = pages_.top() + 19;
        for (const auto& [caption, from, length] :
             {std::tuple(tr("Time"), left, 36.0), std::tuple(tr("Signature"), left + 42, writingWidth - 42)}) {
            pages_.write(caption, {from, line, length, 0}, {.size = 6, .colour = look_.muted});
            painter->setPen(QPen(look_.muted, 0.4));
            painter->drawLine(QLineF(from, line, from + length, line));
        }
    }

    SheetPages pages_;
    const PlanText& words_;
    const DayPlan& plan_;
    const City& city_;
    const Look look_;
};

} // namespace

QPageSize paperFor(const Formats& formats) {
    const QLocale::Territory territory = formats.locale.territory();
    const bool usesLetter =
        territory == QLocale::UnitedStates || territory == QLocale::Canada || territory == QLocale::Mexico;
    return QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4);
}

QByteArray sheetsPdf(const DayPlan& plan, const City& city, const Formats& formats, bool isStale) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Tandem");
    pdf.setResolution(72);
    pdf.setPageSize(paperFor(formats));
    pdf.setPageMargins({36, 30, 36, 30}, QPageLayout::Point);
    const PlanText words(plan, formats, isStale);
    SheetPrinter(pdf, words, city).print();
    return buffer.data();
}

} // namespace tandem
