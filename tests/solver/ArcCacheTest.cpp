#include "solver/search/ArcCache.h"

#include "solver/search/LegSet.h"
#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class ArcCacheTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void holdBothDirectionsOfEveryArc() {
        Random random(1);
        const auto travel = randomProblem(random, 20, 1).travel;
        const search::ArcCache arcs(*travel);
        for (PlaceIndex from = 0; from < travel->size(); ++from)
            for (PlaceIndex to = 0; to < travel->size(); ++to) {
                CHECK_NEAR(arcs.of(from).to(to).distance, travel->distance(from, to), 1e-4);
                CHECK_NEAR(arcs.of(to).from(from).fastest, travel->arcs()(from, to).fastest, 1e-4);
            }
    }

    void aSetOfLegsLosesNoneOnALongRoute() {
        search::LegSet legs;
        legs.add(70);
        legs.add(3);
        std::vector<int> visited;
        legs.forEach(131, [&](int leg) { visited.push_back(leg); });
        QCOMPARE(visited, (std::vector{3, 6, 67, 70}));
    }
};

TANDEM_TEST(ArcCacheTest)
#include "ArcCacheTest.moc"
