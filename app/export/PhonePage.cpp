#include "app/export/PhonePage.h"

#include "app/draw/Look.h"
#include "app/export/DriverSheet.h"
#include "app/text/CsvWriter.h"
#include "app/text/ProgressText.h"

#include <QRegularExpression>
#include <QResource>

namespace tandem {
namespace {

/// Text gets into a page only through this, which escapes it.
class Html {
public:
    using Attributes = std::initializer_list<std::pair<const char*, QString>>;

    void open(const char* tag, Attributes attributes = {}) {
        text_ += QString("<") + tag;
        for (const auto& [name, value] : attributes)
            text_ += QString(" ") + name + "=\"" + value.toHtmlEscaped() + '"';
        text_ += '>';
    }
    void close(const char* tag) { text_ += QString("</") + tag + ">\n"; }
    /// Adds nothing for no text.
    void add(const char* tag, const QString& text, Attributes attributes = {}) {
        if (text.isEmpty())
            return;
        open(tag, attributes);
        text_ += text.toHtmlEscaped();
        close(tag);
    }
    void embed(const char* tag, const char* resource) {
        open(tag);
        text_ += QString::fromUtf8(QResource(resource).uncompressedData());
        close(tag);
    }
    QByteArray bytes() const { return text_.toUtf8(); }

private:
    QString text_ = "<!DOCTYPE html>\n";
};

class PageWriter {
    Q_DECLARE_TR_FUNCTIONS(PhonePage)

public:
    explicit PageWriter(const PlanText& words)
        : words_(words), plan_(words.plan()), look_(Look::light().coloured(plan_)) {}

    QByteArray page(std::optional<int> truck) && {
        QList<DriverSheet> sheets;
        for (const DayRoute& route : plan_.routes)
            if (truck.value_or(route.truck) == route.truck)
                sheets << DriverSheet::of(words_, route);
        const QString date = plan_.day.settings.date.toString(Qt::ISODate);
        addHead(truck ? plan_.day.fleet.trucks[*truck].name + ' ' + date : date);
        // A page that replaces another of the same day finds its ticks.
        const LatLon depot = plan_.day.depot.place.value_or(LatLon());
        html_.open("body",
                   {{"data-date", date}, {"data-day", QString("%1 %2 %3").arg(date).arg(depot.lat).arg(depot.lon)}});
        if (sheets.isEmpty())
            html_.add("p", tr("There is no route here today."), {{"class", "alarm"}});
        if (sheets.size() > 1) {
            html_.open("select", {{"id", "trucks"}, {"aria-label", tr("Truck")}});
            for (const DriverSheet& sheet : std::as_const(sheets))
                html_.add("option", sheet.name.isEmpty() ? QString::number(sheet.truck + 1) : sheet.name);
            html_.close("select");
        }
        for (const DriverSheet& sheet : std::as_const(sheets))
            addSheet(sheet);
        html_.embed("script", ":/phone.js");
        html_.close("body");
        html_.close("html");
        return html_.bytes();
    }

private:
    void addHead(const QString& title) {
        html_.open("html", {{"lang", tr("en", "the code of this language")}});
        html_.open("head");
        html_.open("meta", {{"charset", "utf-8"}});
        html_.open("meta", {{"name", "viewport"}, {"content", "width=device-width, initial-scale=1"}});
        html_.open("meta", {{"http-equiv", "Content-Security-Policy"},
                            {"content", "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"}});
        html_.add("title", title);
        html_.embed("style", ":/phone.css");
        html_.close("head");
    }

    void addSheet(const DriverSheet& sheet) {
        const QColor colour = look_.truck(sheet.truck);
        html_.open("main", {{"data-truck", sheet.name},
                            {"style", "--truck: " + colour.name() + "; --on-truck: " + inkOn(colour).name()}});
        html_.open("header");
        html_.add("h1", sheet.name);
        html_.add("p", sheet.date + "  ·  " + sheet.revision, {{"class", "muted"}});
        html_.add("p", sheet.facts);
        html_.close("header");
        html_.open("noscript");
        html_.add("p", tr("To tick stops off, open this page in a browser."), {{"class", "warning"}});
        html_.close("noscript");
        html_.add("p", tr("This browser forgets the ticks when the page is closed. Save them often."),
                  {{"class", "warning forgets"}, {"hidden", ""}});
        for (const auto& [lines, kind] :
             {std::pair(sheet.alarms, "alarm"), std::pair(sheet.problems, "warning"), std::pair(sheet.notes, "muted")})
            for (const QString& line : lines)
                html_.add("p", line, {{"class", kind}});
        for (const DriverSheet::Loading& loading : sheet.loadings) {
            html_.open("details");
            html_.add("summary", loading.title);
            for (const QString& parcel : loading.parcels)
                html_.add("p", parcel);
            html_.close("details");
        }
        for (const DriverSheet::Halt& halt : sheet.halts)
            addHalt(halt);
        html_.open("footer");
        html_.add("output", "0");
        html_.add("button", tr("Save the actuals"), {{"class", "save"}});
        html_.close("footer");
        html_.close("main");
    }

    void addHalt(const DriverSheet::Halt& halt) {
        html_.add("p", halt.way, {{"class", "way"}});
        html_.open("section");
        html_.add("h2", halt.title);
        html_.add("p", halt.address);
        html_.add("a", tr("Navigate"),
                  {{"href", "https://www.google.com/maps/dir/?api=1&destination=" +
                                CsvWriter::number(halt.place.lat, 6) + ',' + CsvWriter::number(halt.place.lon, 6)},
                   {"class", "navigate"},
                   {"target", "_blank"},
                   {"rel", "noreferrer"}});
        for (const DriverSheet::Task& task : halt.tasks)
            addTask(task);
        html_.close("section");
    }

    void addTask(const DriverSheet::Task& task) {
        html_.open("div", {{"class", QString("task") + (task.isDone ? " done" : "") +
                                         (task.kind == DriverSheet::Task::Kind::Drop ? " flown" : "")}});
        html_.add("time", task.time);
        html_.open("div");
        html_.add("span", task.number > 0 ? QString::number(task.number) : QString(), {{"class", "number"}});
        html_.add(task.isForAStop() ? "strong" : "span", task.text);
        html_.add("p", task.warning, {{"class", "warning"}});
        html_.add("p", task.details, {{"class", "muted"}});
        html_.add("p", task.actual ? actualText(*task.actual, task.stop.isPickup, words_.formats()) : QString());
        html_.close("div");
        if (task.isForAStop() && !task.isDone)
            addButtons(task.stop);
        html_.close("div");
    }

    /// The first number in the text, without an extension or the "(0)" after a country code.
    static QString diallable(QString phone) {
        static const QRegularExpression number(R"(\+?[\d(][\d\s().\-]*(/\s*\d{1,7}\b(?![\s().\-]*\d))?)");
        static const QRegularExpression ornament(R"([^\d+])");
        phone = number.match(phone).captured();
        return (phone.startsWith('+') ? phone.remove("(0)") : phone).remove(ornament);
    }

    void addButtons(const DayStop& stop) {
        const auto attempts = std::ranges::count(plan_.day.actuals, stop.id, &Actual::stop);
        html_.open(
            "div",
            {{"class", "marks"}, {"data-stop", CsvWriter::text(stop.id)}, {"data-attempt", QString::number(attempts)}});
        html_.add("button", stop.isPickup ? tr("Collected") : tr("Delivered"), {{"value", "delivered"}});
        html_.add("button", tr("Failed"), {{"value", "failed"}});
        if (const QString number = diallable(stop.phone); number.size() >= 3)
            html_.add("a", tr("Call"), {{"href", "tel:" + number}});
        html_.open("input", {{"type", "time"}, {"aria-label", tr("Time")}, {"hidden", ""}});
        html_.close("div");
    }

    const PlanText& words_;
    const DayPlan& plan_;
    const Look look_;
    Html html_;
};

} // namespace

QByteArray phonePage(const PlanText& words, std::optional<int> truck) { return PageWriter(words).page(truck); }

} // namespace tandem
