#include "models/streets/Gazetteer.h"

#include "support/Test.h"
#include "support/Town.h"

using namespace tandem;
using namespace tandem::test;

class GazetteerTest : public QObject {
    Q_OBJECT

    Town town_ = Town().grid(5);
    std::shared_ptr<const StreetMap> map_;

    std::vector<Match> find(const QString& query, bool whileTyping = false) const {
        return Gazetteer(*map_).find(query.toStdString(), whileTyping);
    }

    /// How far east it is placed, with a tilde if that is an estimate; or why it is not.
    QString eastOf(const QString& address) const {
        const Gazetteer::Answer answer = Gazetteer(*map_).locate(address.toStdString());
        if (answer.matches.size() != 1)
            return !answer.matches.empty() ? "ambiguous" : answer.elsewhere ? "elsewhere" : "none";
        const Match& match = answer.matches[0];
        return (match.kind == Match::Kind::NearHouse ? "~" : "") +
               QString::number(qRound(LocalPlane(town_.at(0, 0)).project(match.place).x));
    }

private Q_SLOTS:
    void initTestCase() {
        town_.node({210, 90}, {{"addr:housenumber", "350"}, {"addr:street", "2nd Avenue"}});
        town_.node({410, 90}, {{"addr:housenumber", "5"}, {"addr:street", "Hämeentie"}});
        town_.way({{800, 300}, {900, 300}}, {{"name", "East 2nd Street"}});
        town_.way({{800, 200}, {800, 300}}, {{"name", "5th Avenue"}});
        const auto house = [&](Point at, const QString& number, const QString& street) {
            town_.node(at, {{"addr:housenumber", number},
                            {"addr:street", street},
                            {"addr:city", at.y > 0 ? "Northtown" : "Southtown"},
                            {"addr:state", "NY"},
                            {"addr:postcode", at.y > 0 ? "10001" : "11215"}});
        };
        town_.way({{0, 5000}, {900, 5000}}, {{"name", "Alder Street"}, {"alt_name", "Founders Way"}});
        for (const auto& [x, number] :
             {std::pair(100, "10"), {140, "12-16"}, {200, "20"}, {230, "22 B"}, {410, "40"}, {600, "59 1/2"}})
            house({1.0 * x, 5010}, number, "Alder Street");
        house({777, -5000}, "20", "Alder Street");
        house({300, 5200}, "37-12", "Main Street");
        house({400, 5200}, "37-52", "Main Street");
        house({500, 5300}, "7", "Hauptstraße");
        map_ = town_.map();
    }

    void findsACornerHoweverItIsSpelled() {
        for (const QString query :
             {"5th Ave & W 3rd St", "west 3 street and Fifth Avenue", "5 Av / W. 3rd St., New York, NY"}) {
            const auto matches = find(query);
            QCOMPARE(matches.size(), 1U);
            CHECK_NEAR(straightDistance(matches[0].place, town_.at(800, 400)), 0, 0.5);
        }
    }

    void findsHouses() {
        QCOMPARE(find("350 Second Ave Apt 4B").at(0).label, "350 2nd Avenue");
        QCOMPARE(find("hameentie 5").at(0).kind, Match::Kind::House);
        QCOMPARE(find("551 2nd Ave").at(0).kind, Match::Kind::Street);
    }

    void readsAnAddressAsPeopleWriteIt() {
        for (const QString address :
             {"10 Alder Street", "10 Alder St Northtown NY 10001-1234", "10 Alder Street 3rd Floor",
              "Blue Cafe, 10 Alder Street, Suite 12045, USA", "Bed & Bath 10 Alder St.", "10 Founders Way",
              "Alder Street No. 10, 10001 Northtown", "10 Alder", "10 Alder St (inside Joe's)",
              "10 Alder St Union Station", "10 Alder St, Blue Cafe, Northtown", "10 Alder St at Elm St"})
            QCOMPARE(address + eastOf(address), address + "100");
        QCOMPARE(eastOf("Hauptstr. 7"), "500");
    }

    void readsRangesLettersAndHalves() {
        for (const auto& [address, east] : {std::pair("14 Alder St", "140"),
                                            {"12-16 Alder St", "140"},
                                            {"22B Alder St", "230"},
                                            {"Alder Street 22 B", "230"},
                                            {"22 Alder St", "~230"},
                                            {"59½ Alder St", "600"},
                                            {"37-12 Main St", "300"},
                                            {"3752 Main St", "400"},
                                            {"37-32 Main St", "~350"},
                                            {"12 Main St", "none"},
                                            {"39 Main St", "none"},
                                            {"30 Alder St", "~310"},
                                            {"200 Alder St", "none"}})
            QCOMPARE(address + eastOf(address), QString(address) + east);
    }

    void leavesWhatContradictsTheMap() {
        for (const auto& [address, east] : {std::pair("20 Alder St", "ambiguous"),
                                            {"20 Alder St, Southtown", "777"},
                                            {"20 Alder St 10001", "200"},
                                            {"10 Alder St, Southtown", "elsewhere"},
                                            {"10 Alder St 11215", "elsewhere"},
                                            {"10 Alder St, Shelbyville", "elsewhere"},
                                            {"10 Alder St, Southtown 10001", "elsewhere"},
                                            {"10 Alder St, Northtown 60601", "elsewhere"},
                                            {"Southtown, 10 Alder St", "elsewhere"},
                                            {"11215, 10 Alder St", "elsewhere"},
                                            {"10 Alder St, NJ", "elsewhere"},
                                            {"10 Alder St, Northtown, 7030", "elsewhere"},
                                            {"10-350 Alder St", "none"},
                                            {"10 Alder Street South", "none"},
                                            {"10 W Alder St", "none"},
                                            {"10 Alder Avenue", "none"}})
            QCOMPARE(address + eastOf(address), QString(address) + east);
    }

    void spellsAStreetsNumberOneWay() {
        for (const char* address : {"11 West Forty-Second Street", "11W 42nd St."})
            QCOMPARE(joined(addressWords(address)), "11 w 42 st");
    }

    void listsWhatIsAmbiguous() { QCOMPARE(find("2nd St").size(), 2U); }

    void findsNothingThatIsNotThere() {
        QVERIFY(find("1st Ave & 2nd Ave").empty());
        QVERIFY(find("Broadway").empty());
        QVERIFY(find(" & ,").empty());
    }

    void completesTheLastWord() { QCOMPARE(find("4th aven", true).at(0).label, "4th Avenue"); }
};

TANDEM_TEST(GazetteerTest)
#include "GazetteerTest.moc"
