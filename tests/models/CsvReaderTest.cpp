#include "models/text/CsvReader.h"

#include "models/text/TextFile.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class CsvReaderTest : public QObject {
    Q_OBJECT

    static QString cellsOf(std::string_view text) {
        QStringList rows;
        for (CsvReader reader(text); reader.next();) {
            QStringList cells;
            for (const std::string& cell : reader.cells())
                cells << QString::fromStdString(cell);
            rows << QString("%1:%2").arg(reader.row()).arg(cells.join('|'));
        }
        return rows.join(' ');
    }

private Q_SLOTS:
    void readsQuotesAndAnyLineEnd() {
        QCOMPARE(cellsOf("a,\"b,\"\"c\"\"\nd\"\r\n\r\n e ,5\" nail\rf,"), "1:a|b,\"c\"\nd 3:e|5\" nail 4:f|");
        CHECK_REFUSED(cellsOf("a,b\nc,\"d\n"), "row 2: a quotation mark is never closed");
    }

    void findsTheDelimiter() {
        QCOMPARE(cellsOf("Title, with a comma\na;b\n1,5;2,5\n"), "1:Title, with a comma 2:a|b 3:1,5|2,5");
        QCOMPARE(cellsOf("a\tb\n1, 2\t3\n"), "1:a|b 2:1, 2|3");
        QCOMPARE(cellsOf("sep=;\na,b;c\n"), "2:a,b|c");
    }

    void decodesWhatPeopleSave() {
        QCOMPARE(decodeText("\xef\xbb\xbf"
                            "Café")
                     .utf8,
                 "Café");
        QCOMPARE(decodeText(std::string("\xff\xfe"
                                        "C\0\xe9\0",
                                        6))
                     .utf8,
                 "Cé");
        QCOMPARE(decodeText(std::string("\0C\0\xe9", 4)).utf8, "Cé");
        QCOMPARE(decodeText("Caf\xe9 \x80").utf8, "Café €");
        QCOMPARE(decodeText("Über Café Noël \xe9").utf8, "Über Café Noël é");
        QCOMPARE(decodeText("Caf\xe9").guessedEncoding, "WINDOWS-1252");
        CHECK_REFUSED(decodeText(std::string("ab\0\0\0cd", 7)), "not a text file");
    }
};

TANDEM_TEST(CsvReaderTest)
#include "CsvReaderTest.moc"
