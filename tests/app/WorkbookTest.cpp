#include "app/import/Workbook.h"

#include "support/Tables.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class WorkbookTest : public QObject {
    Q_OBJECT

    static StopsImport read(const QString& name, const QString& sheet = {}) {
        return imported(RawTable::fromFile(fixture("workbooks/" + name + ".xlsx"), {.sheet = sheet}));
    }

private Q_SLOTS:
    void leavesOutHiddenRowsAndCountsThem() {
        const StopsImport import = read("filtered");
        QCOMPARE(import.stops.size(), 2);
        CHECK_HOLDS(saidOf(import), "1 hidden row");
    }

    void aMergedCellHoldsForAllItsRows() {
        QCOMPARE(std::ranges::count(read("merged").stops, Window{hours(9), hours(11)}, &DayStop::window), 3);
    }

    void aFormulaWithNoValueMakesABadRow() {
        CHECK_HOLDS(saidOf(read("formula-uncached")), "is a formula with no value");
    }

    void readsTheActiveSheetOrTheOneWithStopsOrTheOneThatIsNamed() {
        QCOMPARE(read("cover-sheet").stops.size(), 3);
        QCOMPARE(read("active-second").stops.at(0).id, "T1");
        const QString first = RawTable::fromFile(fixture("workbooks/active-second.xlsx")).sheets.at(0);
        QCOMPARE(read("active-second", first.toUpper()).stops.size(), 3);
        CHECK_REFUSED(read("active-second", "Sunday"), "no sheet \"Sunday\", but these: " + first);
    }

    void readsNumbersAsTheyAreShown() {
        QCOMPARE(std::ranges::count(read("formats").stops, Window{hours(6), hours(12)}, &DayStop::window), 6);
        CHECK_SAME(read("format-lb").stops.back().weight, pounds(12));
        QCOMPARE(NumberFormat("[$-409]d\\-mmm\\-yy;@").show(46091.5, false), "2026-03-10 12:00:00");
        QCOMPARE(NumberFormat::builtIn(14).show(44629, true), "2026-03-10");
        QCOMPARE(NumberFormat("\"A-\"000").show(7, false), "A-007");
        QCOMPARE(NumberFormat("0.0,\" t\"").show(1200, false), "1.2 t");
        QCOMPARE(NumberFormat("General\\ \"mins\"").show(5, false), "5 mins");
        QCOMPARE(NumberFormat("[Red]#,##0.00_)").show(5, false), "5");
    }

    void refusesASmallFileThatUnfoldsWithoutEnd() {
        CHECK_REFUSED(read("one-string-many-cells"), "far more text than a day needs");
    }
};

TANDEM_TEST(WorkbookTest)
#include "WorkbookTest.moc"
