#include "support/Tables.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class TableLayoutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsHeadersInSixLanguages() {
        for (const QString header :
             {"Order No;Stop type;Delivery Address;dropoff_lat;dropoff_lng;Package Weight (kg);Time Window "
              "Start;Latest Time;Service time (min)",
              "Nº Pedido;tipo;Dirección de entrega;Latitud;Longitud;peso_kg;hora_inicio;Hora fin;Tiempo de servicio",
              "订单号;类型;收货地址;纬度;经度;重量（千克）;最早送达时间;最晚时间;服务时间(分钟)",
              "N° de commande;Type;Adresse de livraison;Latitude;Longitude;Poids en kg;Heure de début;Fin du "
              "créneau;Durée",
              "Auftragsnr.;Typ;Lieferadresse;Breitengrad;Längengrad;Gewicht [kg];Zeitfenster von;Zeitfenster bis;Dauer "
              "in Minuten",
              "Número do pedido;Tipo;Endereço;Y;X;Peso total;Início da janela;Horário final;Duração"})
            QCOMPARE(header + rowsOf(imported(header + "\nA;entrega;1 Elm St;40,75;-73,99;40;14:00;15:00;5")),
                     header + "A,stop,1 Elm St,40.75,-73.99,40.0,14:00,15:00,5");
    }

    void readsAShortChineseTableInItsOwnCodePage() {
        const std::string gbk = "\xb5\xd8\xd6\xb7,\xd6\xd8\xc1\xbf\nA,4\n";
        CHECK_SAME(imported(RawTable::fromBytes(gbk, "t")).stops.at(0).weight, 4);
        QCOMPARE(RawTable::fromBytes("address\nK\xf8ge\n", "t", {.encoding = "WINDOWS-1250"}).rows[1].cells[0], "Křge");
    }

    void takesTheCellsAsEvidence() {
        QCOMPARE(rowsOf(imported("shape,Brutto,When,Time\nPOINT (-73.99 40.75),12 lb,9:00-11:00,30")),
                 "S1,stop,,40.75,-73.99,5.4431,09:00,11:00,30");
        QCOMPARE(rowsOf(imported("Location,a\n\"40°45'00\"\"N 73°59'24\"\"W\",1")), "S1,stop,,40.75,-73.99,0.0,,,3");
        QCOMPARE(imported("address,Placed\nA,2026-03-10 09:00:00 -1000").stops.at(0).window, Window());
        CHECK_HOLDS(saidOf(imported("x,y\n987000.5,211000.5")), "\"x\" is not in degrees");
        CHECK_HOLDS(rowsOf(imported("lat,lon,Delivery time\n40.75,-73.99,14:00")), "holds times of day");
    }

    void pointsOutIgnoredColumnsThatCouldMatter() {
        const StopsImport import =
            imported("lat,lon,wieght_kg,windw_end,pallets,Customer type,Colour\n40.75,-73.99,40,08:45,6,VIP,red");
        Day day = Day::blank(QDate(2026, 3, 10));
        import.replaceStopsOf(day);
        const QString notes = day.notes.stops.join('\n');
        CHECK_HOLDS(notes, "\"wieght_kg\" was ignored, though it looks like weight_kg");
        CHECK_HOLDS(notes, "\"windw_end\" was ignored, though it looks like window_end");
        CHECK_HOLDS(notes, "\"pallets\" was ignored");
        QVERIFY(!notes.contains("Colour") && !day.stops[0].hasWeight());
    }

    void joinsSplitAddresses() {
        QCOMPARE(
            imported(
                "Building Number,Street,Address Line 2,City,State,ZIP\n120,West 31st Street,Apt 4B,New York,NY,10001")
                .stops.at(0)
                .address,
            "120 West 31st Street, Apt 4B, New York, NY 10001");
        QCOMPARE(imported("Straße,Nr.,PLZ,Ort\nHauptstraße,7,10115,Berlin").stops.at(0).address,
                 "Hauptstraße 7, Berlin, 10115");
        QCOMPARE(rowsOf(imported("No,Address\n1,Elm St\n2,Oak St")),
                 "1,stop,Elm St,,,0.0,,,3\n2,stop,Oak St,,,0.0,,,3");
    }

    void takesTheColumnThatTellsRowsApartForTheId() {
        QCOMPARE(imported("Customer ID,Order ID,address\nK1,1001,A\nK1,1002,A").stops.at(1).id, "1002");
    }

    void foldsLineItemsIntoTheirOrder() {
        const QString header =
            "Name,Lineitem quantity,Lineitem name,Lineitem grams,Shipping Name,Shipping Street,Billing Street\n";
        const StopsImport import = imported(
            header + "#1,2,Tea,250,Ann,1 Elm St,9 Oak St\n#2,1,Pot,900,Bob,2 Elm St,\n#1,1,Cups,700,,,\n#2,1,Lid,,,,");
        QCOMPARE(rowsOf(import), "#1,stop,1 Elm St,,,1.2,,,3,,,,,,,,\n#2,stop,2 Elm St,,,0.9,,,3,,,,,,,yes,");
        QCOMPARE(import.stops[0].name + ": " + import.stops[0].notes, "Ann: 2 × Tea; Cups");
        QVERIFY(!import.stops[0].truckOnly && import.stops[1].truckOnly);
        QCOMPARE(imported(header + "#1,1,Tea,1,Ann,1 Elm St,\n#1,1,Cups,1,Ann,7 Oak St,").badRows.keys(),
                 QList({2, 3}));
        CHECK_SAME(imported("Order,Product,Total weight,Address\n1,Tea,5,A\n1,Cups,5,A").stops.at(0).weight, 5);
    }

    void aWeightThatMayBeOneItemsDoesNotFly() {
        const StopsImport import = imported("address,weight_kg,qty\nA,2,10\nB,2,1");
        QVERIFY(import.stops[0].truckOnly && !import.stops[1].truckOnly);
        CHECK_HOLDS(saidOf(import), "go by truck: row 2");
    }

    void findsAWeightsUnitAndItsParts() {
        for (const QString table : {"address,Weight,UOM\nA,1.5,lb", "address,Weight Value,Weight Unit\nA,24,oz",
                                    "address,WeightOz,WeightLbs\nA,8,1", "address,weight\nA,1 lb 8 oz",
                                    "All weights in pounds\naddress,weight\nA,1.5",
                                    ",,Weight\nid,address,(lb)\n1,A,1.5", "address,Cartons,Unit weight (oz)\nA,3,8"})
            QVERIFY2(std::abs((imported(table).stops.value(0).weight - pounds(1.5)).value()) < 1e-6, qPrintable(table));
    }

    void whatMayNotFlyOrMayWeighMoreGoesByTruck() {
        for (const QString table : {"address,kg,Drone OK\nA,1,no", "address,Unit weight,How many\nA,1,20",
                                    "address,Weight (kg),Load\nA,1,20"})
            QVERIFY2(imported(table).stops.value(0).truckOnly, qPrintable(table));
        QVERIFY(!imported("address,kg,lb,Drone OK\nA,1,2.2,yes").stops.at(0).truckOnly);
    }

    void heedsStatusesAndTypesUnderAnyHeader() {
        const StopsImport import = imported(
            "address,Status,Cancelled "
            "at,Job\nA,wc-cancelled,,delivery\nB,open,2026-03-09,delivery\nC,Failed,,delivery\nD,open,,Coleta");
        QVERIFY(import.stops.size() == 2 && !import.stops[0].isPickup && import.stops[1].isPickup);
        CHECK_HOLDS(saidOf(import), "planned though \"Status\" says: Failed");
    }

    void asksAboutAServiceOfHours() {
        CHECK_HOLDS(rowsOf(imported("address,Service Time\nA,300\nB,600")), "minutes or seconds");
    }

    void skipsUnitsTotalsAndWhatIsCancelled() {
        const StopsImport import = imported("id,lat,lon,weight,service,status\n,°,°,lb,s,\nA,40.75,-73.99,10,90,"
                                            "open\nB,40.75,-73.99,1,90,Cancelled\nTotal,,,11,180,");
        QCOMPARE(rowsOf(import), "A,stop,,40.75,-73.99,4.5359,,,1.5");
        for (const char* part : {"Row 2: it holds units", "Row 5: it holds totals", "as cancelled: B"})
            CHECK_HOLDS(saidOf(import), part);
        QCOMPARE(rowsOf(imported("id,address,kg\nA,Elm St,2\nTotal,Oak St,3\n,,5")),
                 "A,stop,Elm St,,,2.0,,,3\nTotal,stop,Oak St,,,3.0,,,3");
    }

    void neverTakesAnotherKindOfRowForADelivery() {
        const StopsImport import = imported(
            "type,address,Pickup\nalmacén,W,\nDrop-off,A,no\nreturn,B,\nP,C,\ndelivery,D,TRUE\nend,E,\nend,W,");
        QCOMPARE(import.badRows.keys(), QList{7});
        QCOMPARE(std::ranges::count_if(import.stops, &DayStop::isPickup), 3);
        QCOMPARE(imported("名称,地址,重量\n仓库,甲路1号,\n一号店,乙路2号,4").depot.value().address, "甲路1号");
    }

    void saysWhereAnUnknownDayLiesAndWhatWouldMendIt() {
        const ImportContext newYork{
            .isKnown = [](LatLon place) { return straightDistance(place, {40.75, -73.99}) < kilometers(30); }};
        const StopsImport lostMinus = imported("lat,lon\n40.76,73.99", newYork);
        CHECK_HOLDS(saidOf(lostMinus), "Kyrgyzstan");
        QCOMPARE(lostMinus.betterMend, Mend{.negatesLongitude = true});
        CHECK_HOLDS(saidOf(imported("lat,lon\n24.94,60.17", newYork)), "swapped, they would lie near Helsinki");
        QVERIFY(!imported("lat,lon\n60.17,24.94", newYork).betterMend);
        QCOMPARE(imported("lat,lon\n40.76,-73.99\n40.75,73.98\n40.77,-73.97", newYork).badRows.keys(), QList{3});
    }

    void countsWhatRepeats() {
        QString table = "address,kg\n";
        for (int row = 0; row < 595; ++row)
            table += QString("%1 Elm St,1\n").arg(row);
        QCOMPARE(imported(table).remarks().size(), 1);
        CHECK_HOLDS(saidOf(imported(table)), "likewise in 594 more");
    }
};

TANDEM_TEST(TableLayoutTest)
#include "TableLayoutTest.moc"
