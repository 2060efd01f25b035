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

private Q_SLOTS:
    void initTestCase() {
        town_.node({210, 90}, {{"addr:housenumber", "350"}, {"addr:street", "2nd Avenue"}});
        town_.node({410, 90}, {{"addr:housenumber", "5"}, {"addr:street", "Hämeentie"}});
        town_.way({{800, 300}, {900, 300}}, {{"name", "East 2nd Street"}});
        town_.way({{800, 200}, {800, 300}}, {{"name", "5th Avenue"}});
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
        QCOMPARE(find("351 2nd Ave").at(0).kind, Match::Kind::Street);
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
