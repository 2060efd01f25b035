#include "support/Program.h"
#include "support/Test.h"

using namespace tandem::test;

/// The launcher's checks, with shell functions standing in for the system's programs.
class LauncherTest : public QObject {
    Q_OBJECT

    static Outcome run(const QString& script) {
        const Scratch cache;
        const QString before =
            R"sh(set -euo pipefail; root=$1 cache=$2; unset TANDEM_NATIVE; source "$root/scripts/toolchain.sh"
            tree=$cache/tree keyring=$cache/keys; echo 'Debian (13/trixie)' >"$keyring"
            as_root() { echo "ran $1"; }; system_is_new_enough() { false; }
            apt-get() { :; }; mmdebstrap() { :; }; bwrap() { :; }; sysctl() { echo 0; }
            )sh";
        return runProgram("bash", {"-c", before + script, "bash", TANDEM_SOURCE_DIR, cache.path()});
    }

private Q_SLOTS:
    void whatRootHasInstalledCountsForEveryUser() {
        const QString debian = "system_is_new_enough() { true; }; dpkg-query() { printf '%1'; }; ensure_toolchain";
        const Outcome ready = run(debian.arg(R"(installed\ninstalled\n)"));
        QVERIFY(ready.status == 0 && ready.err.isEmpty());
        CHECK_HOLDS(run(debian.arg(R"(installed\nhalf-configured\n)")).err, "installing the build tools");
    }

    void checksKeysAndNamespacesBeforeItDownloads() {
        CHECK_HOLDS(run("ensure_toolchain").err, "ran mmdebstrap");
        const QList<std::pair<QString, QString>> cases = {
            {"echo 'Debian (11/bullseye)' >$keyring", "keyring is too old"},
            {"bwrap() { echo denied >&2; false; }; sysctl() { echo 1; }", "apparmor_parser"},
            {"bwrap() { echo denied >&2; false; }", "cannot make a namespace here (denied)"}};
        for (const auto& [system, advice] : cases) {
            const Outcome outcome = run(system + "; ensure_toolchain");
            CHECK_HOLDS(outcome.err, advice);
            QVERIFY(outcome.status == 1 && !outcome.err.contains("ran mmdebstrap"));
        }
    }
};

TANDEM_TEST(LauncherTest)
#include "LauncherTest.moc"
