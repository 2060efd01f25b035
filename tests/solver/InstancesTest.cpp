#include "solver/instances/Instances.h"

#include "support/Problems.h"
#include "support/Test.h"

using namespace tandem;
using namespace tandem::test;

class InstancesTest : public QObject {
    Q_OBJECT

    static constexpr std::string_view vrplib =
        "DIMENSION : 2\nVEHICLES : 1\nCAPACITY : 9\nSERVICE_TIME : 5\nNODE_COORD_SECTION\n1 0 0\n2 1 2\n"
        "DEMAND_SECTION\n1 0\n2 3\nTIME_WINDOW_SECTION\n1 0 100\n2 10 20\nEOF\n";

private Q_SLOTS:
    void readsSacramento() {
        // 2 x 35 miles take 120 minutes, and service 2.
        const Totals totals = scheduleOf(instances::readSacramento("Customers 1\r\nx y kg\r\n21 28 4\r\n"), {1}).totals;
        CHECK_SAME(totals.cost.total(), 70 * 0.127351);
        CHECK_SAME(totals.duration, 122);
    }

    void readsVrplib() {
        // The square root of 5 is cut to 2.2. The truck waits until 10 and serves until 15.
        const Totals totals = scheduleOf(instances::readVrplib(vrplib), {1}).totals;
        CHECK_SAME(totals.cost.total(), 4.4);
        CHECK_SAME(totals.duration, 17.2);
    }

    void readsTheTimeDependentSet() {
        // Leaving from 50 on, both legs of 10 are driven at speed 2; with the service of 3, that is 13.
        const Problem problem = instances::readTimeDependent(
            R"({"capacity": 5, "cluster_speeds": [[1, 2]], "speed_zones": [[0, 50], [50, 100]], "demands": [0, 1, 0],
            "service_times": [0, 3, 0], "time_windows": [[0, 100], [0, 90], [0, 100]],
            "distances": [[0, 10, 0], [99, 0, 10], [0, 0, 0]], "clusters": [[0, 0, 0], [0, 0, 0], [0, 0, 0]]})");
        CHECK_SAME(schedule(problem, solve(problem, iterations(50))).totals.cost.total(), 13);
    }

    void namesTheLineAndTheCause() {
        CHECK_REFUSED(instances::readSacramento("Customers 1\nheader\n\n1 two 3\n"), "line 4: \"two\"");
        CHECK_REFUSED(instances::readSacramento("Customers 2\nheader\n1 2 3\n"), "announces 2");
        CHECK_REFUSED(instances::readSacramento("Customers 2501\n"), "2500");
        CHECK_REFUSED(instances::readVrplib(vrplib.substr(0, vrplib.find("2 10 20"))), "TIME_WINDOW_SECTION");
        CHECK_REFUSED(instances::readTimeDependent("{\"demands\": [0, 0]}"), "time_windows");
    }

    void readsAFleetInstance() {
        const Problem problem = instances::readVrplib(
            "TYPE: MDVRPTW\nDIMENSION: 4\nVEHICLES: 2\nVEHICLES_MAX_DURATION: 50\nNODE_COORD_SECTION\n1 0 0\n2 9 0\n3 "
            "1 1\n4 8 0\n"
            "DEMAND_SECTION\n1 0\n2 0\n3 5\n4 6\nBACKHAUL_SECTION\n1 0\n2 0\n3 7\n4 0\nPRIZE_SECTION\n1 0\n2 0\n3 "
            "20\n4 30\n"
            "TIME_WINDOW_SECTION\n1 0 100\n2 10 90\n3 0 60\n4 0 60\nCAPACITY_SECTION\n1 10\n2 12\n"
            "VEHICLES_DEPOT_SECTION\n1 1\n2 2\nVEHICLES_FIXED_COST_SECTION\n1 0\n2 250\n"
            "VEHICLES_ALLOWED_CLIENTS_SECTION\n1 3\n2 3 4\nDEPOT_SECTION\n1\n2\n-1\nEOF\n");
        QCOMPARE(problem.jobCount(), 2);
        CHECK_SAME(problem.jobs[0].pickup.weight, 7);
        CHECK_SAME(problem.jobs[1].value, 30);
        const Truck& second = problem.trucks.at(1);
        QVERIFY(second.start == 1 && second.end == 1);
        CHECK_SAME(second.from, 10);
        CHECK_SAME(second.fixedCost, 2.5);
        CHECK_SAME(problem.departureLeeway, 100);
        CHECK_SAME(problem.travel->distance(0, 2), 1.414);
        QVERIFY(problem.allows(0, 0) && !problem.allows(1, 0) && problem.allows(1, 1));
    }
};

TANDEM_TEST(InstancesTest)
#include "InstancesTest.moc"
