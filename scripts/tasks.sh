# shellcheck shell=bash
# The launcher's building and its verbs for development. Sourced by the launcher, which sets $root and $cache.

: "${root:?}" "${cache:?}"
streets=$(realpath -m "$root/../shared/data/map/nyc.osm.pbf")

# Arguments: a preset of CMakePresets.json, then targets. Says nothing if there is nothing to do.
build() (
    local preset=$1 folder="$root/build/$1"
    shift
    cd "$root" || exit
    mkdir -p "$folder"
    exec 8>"$folder/.lock"
    flock 8
    export CCACHE_DIR=$cache/ccache CCACHE_BASEDIR=$root

    # The stamp is written last, so an interrupted or moved configuration is made again.
    local flags=(-DTANDEM_WERROR="${TANDEM_WERROR:-OFF}") stamp
    ! command -v ccache >/dev/null || flags+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
    ! command -v mold >/dev/null || flags+=(-DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=mold)
    stamp="$root ${flags[*]} $(cksum <CMakePresets.json)"
    if [[ ! -f $folder/.configured || $(<"$folder/.configured") != "$stamp" ]]; then
        say "configuring the $preset build"
        rm -f "$folder/.configured"
        cmake --preset "$preset" --fresh --log-level=WARNING "${flags[@]}"
        printf '%s' "$stamp" >"$folder/.configured"
    fi
    ninja -C "$folder" -j "$(nproc)" "$@" | sed -u '/Entering directory\|Re-checking globbed\|no work to do/d'
) >&2 </dev/null

sources() { (cd "$root" && find solver models app ui tests \( -name '*.cpp' -o -name '*.h' \) -print0); }

task_test() {
    if [[ ${1:-} != --sanitize ]]; then
        build checked all
        ctest --test-dir "$root/build/checked" --timeout 600 --output-on-failure -j "$(nproc)" "$@"
        return
    fi
    build address all
    # Qt, Fontconfig and LibTorch keep caches until exit, which the leak checker cannot tell from leaks.
    # A seed of the random-editing test takes most of a minute here, and brute force outlasts Qt Test's own limit.
    TANDEM_SEEDS=${TANDEM_SEEDS:-4} ASAN_OPTIONS=detect_leaks=0 QTEST_FUNCTION_TIMEOUT=1800000 \
        ctest --test-dir "$root/build/address" --timeout 2400 --output-on-failure -j "$(nproc)" "${@:2}"

    say "running background tasks and the planning job under the thread sanitizer"
    build thread tandem-cli test-app
    local day=("$root/resources/demo-manhattan.csv" --date 2026-03-10 --threads 3 --iterations 1500)
    [[ ! -f $streets ]] || day+=(--streets "$streets")
    # LibTorch is not instrumented, so its own locking is invisible.
    export TSAN_OPTIONS="halt_on_error=1 ignore_noninstrumented_modules=1"
    setarch --addr-no-randomize "$root/build/thread/bin/test-app" BackgroundTaskTest
    setarch --addr-no-randomize "$root/build/thread/bin/tandem-cli" solve "${day[@]}"
    setarch --addr-no-randomize "$root/build/thread/bin/tandem-cli" compare "${day[@]}" --departures 07:00,08:00,09:00
}

task_lint() {
    build checked all
    cd "$root" || exit
    say "clang-format, includes, shellcheck, qmllint and the translations"
    sources | xargs -0 clang-format --dry-run --Werror
    python3 scripts/check_includes.py solver models app ui
    shellcheck --external-sources tandem .ci/run scripts/*.sh
    "$(qt_tool qmllint)" --max-warnings 0 -I build/checked/ui build/checked/ui/Tandem/Map/*.qml
    local copies
    copies=$(mktemp -d)
    cp translations/*.ts "$copies"
    update_translations "$copies"
    python3 scripts/check_translations.py "$copies"/*.ts
    rm -r "$copies"
    say "clang-tidy"
    run-clang-tidy -quiet -p build/checked -j "$(nproc)" -config-file .clang-tidy -extra-arg=-w \
        -source-filter '(?!.*(_autogen|/\.qt/|_qmltyperegistrations|plugin_|_init)).*' 2>&1 | sed '/warnings\? generated/d; /^$/d'
}

qt_tool() { command -v "/usr/lib/qt6/bin/$1" || command -v "$1"; }

# English needs only its plural forms.
update_translations() {
    local update=("$(qt_tool lupdate)" -silent -no-obsolete -locations none -I "$root" "$root"/{solver,models,app,ui})
    "${update[@]}" -pluralonly -ts "$1/tandem_en.ts"
    "${update[@]}" -ts "$1/tandem_es.ts" "$1/tandem_zh_CN.ts"
}

task_translate() { update_translations "$root/translations"; }

task_bench() {
    [[ ${1:-} =~ ^(solver|days|addresses|model|paper|speed)$ ]] || fail "name a benchmark: solver, days, addresses, model, paper or speed"
    [[ -f $streets ]] || fail "the benchmarks need the public data in ../shared/data"
    build release tandem-cli tandem-timings
    python3 -B "$root/tests/bench/bench_$1.py" "${@:2}"
}

task_fuzz() {
    build fuzz tandem-fuzz
    mkdir -p "$root/build/fuzz/corpus"
    cd "$root/build/fuzz" || exit
    bin/tandem-fuzz -max_total_time="${1:-60}" -max_len=2000 -timeout=10 corpus "$root/tests/fuzz/seeds"
}

task_screenshots() {
    [[ -f $streets ]] || fail "the screenshots need the street map in ../shared/data"
    build release tandem-screenshots
    "$root/build/release/bin/tandem-screenshots" "${1:-$root/docs/images}" "$streets" "${@:2}"
}

task_package() {
    build release tandem
    cd "$root/build/release" && cpack -G DEB -B "$root/build/package"
}
