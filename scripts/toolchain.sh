# shellcheck shell=bash
# Finds or makes a system that can build Tandem. Sourced by the launcher, which sets $root and $cache.
#
# Debian 13 and later install the packages and build natively. Other systems with apt get a Debian 13 tree in the
# cache folder, entered with bubblewrap. TANDEM_NATIVE=1 skips both and trusts what is installed.

: "${root:?}" "${cache:?}"
tree="$cache/debian13"

say() { printf 'tandem: %s\n' "$*" >&2; }

fail() {
    say "$@"
    exit 1
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "installing the build tools needs root, and sudo is missing. Run once as root, or install sudo."
    fi
}

wanted_packages() { sed 's/#.*//' "$root/scripts/packages.txt" | xargs; }

# Arguments: the command prefix that reaches the system (env, or chroot DIR), then --, then packages.
apt_install() {
    local enter=()
    while [[ $1 != -- ]]; do
        enter+=("$1")
        shift
    done
    shift
    enter+=(env DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8)
    as_root "${enter[@]}" dpkg --configure -a # Finishes whatever an interrupted run left half done.
    as_root "${enter[@]}" apt-get update || say "some package lists could not be refreshed; trying the ones at hand"
    as_root "${enter[@]}" apt-get install --yes --no-install-recommends "$@"
} >&2

system_is_new_enough() {
    local version
    [[ -r /etc/debian_version ]] && read -r version </etc/debian_version &&
        grep -qx ID=debian /etc/os-release && [[ $version == */sid || ${version%%.*} -ge 13 ]]
}

# The tree appears under its real name only when it is whole, so an interrupted run starts again cleanly.
make_tree() {
    say "making a Debian 13 build system in $tree (once; about 3 GB and 5 to 10 minutes)"
    # mmdebstrap and apt cannot work below a path with spaces, or one that their sandbox user may not read.
    local partial="/var/tmp/tandem-debian13.$UID"
    as_root rm -rf --one-file-system "$partial" "$tree.partial"
    as_root mkdir -m 755 "$partial"
    as_root mmdebstrap --mode=root --variant=apt --verbose --include="$(wanted_packages)" \
        --dpkgopt=force-unsafe-io \
        --dpkgopt='path-exclude=/usr/share/doc/*' \
        --dpkgopt='path-exclude=/usr/share/man/*' \
        --dpkgopt='path-include=/usr/share/man/man[1-9]' \
        --dpkgopt='path-exclude=/usr/lib/python3/dist-packages/torch/*' \
        trixie "$partial" >&2
    as_root mv "$partial" "$tree.partial"
    as_root mv "$tree.partial" "$tree"
}

install_toolchain() {
    local packages
    read -ra packages <<<"$(wanted_packages)"
    if system_is_new_enough; then
        say "installing the build tools"
        apt_install env -- "${packages[@]}"
        return
    fi
    [[ $root != /usr/* ]] || fail "the build system has its own /usr, which would hide this folder. Move it elsewhere."
    command -v apt-get >/dev/null ||
        fail "automatic set-up needs Debian or Ubuntu. Elsewhere, see docs/building.md and set TANDEM_NATIVE=1."
    if ! command -v mmdebstrap >/dev/null || ! command -v bwrap >/dev/null; then
        say "installing mmdebstrap and bubblewrap"
        apt_install env -- mmdebstrap bubblewrap debian-archive-keyring
    fi
    if [[ -d $tree ]]; then
        say "updating the build system"
        apt_install chroot "$tree" -- "${packages[@]}"
    else
        make_tree
    fi
}

toolchain_is_ready() {
    [[ -f $cache/packages && $(<"$cache/packages") == "$(wanted_packages)" ]] &&
        { system_is_new_enough || { [[ -d $tree ]] && command -v bwrap >/dev/null; }; }
}

ensure_toolchain() {
    [[ -n ${TANDEM_NATIVE:-} ]] || toolchain_is_ready && return
    mkdir -p "$cache"
    (
        flock --nonblock 9 || { say "waiting for another set-up to finish" && flock 9; }
        toolchain_is_ready && exit
        install_toolchain
        wanted_packages >"$cache/packages"
    ) 9>"$cache/lock"
}

# Replaces this shell with a command that sees the toolchain's /usr and /etc, and everything else of the host's:
# files, display, GPU and network.
exec_in_toolchain() {
    if [[ -n ${TANDEM_NATIVE:-} ]] || system_is_new_enough; then
        exec "$@"
    fi
    local mounts=(--ro-bind "$tree/usr" /usr --ro-bind "$tree/etc" /etc --dev-bind /dev /dev) path
    for path in /*; do
        case $path in
        /usr | /etc | /dev) ;;
        /bin | /sbin | /lib | /lib64) mounts+=(--symlink "usr$path" "$path") ;;
        *) [[ -d $path ]] && mounts+=(--bind "$path" "$path") ;;
        esac
    done
    for path in /etc/{passwd,group,resolv.conf}; do
        [[ -e $path ]] && mounts+=(--ro-bind "$path" "$path")
    done
    [[ -d /var/lib/dpkg ]] && mounts+=(--ro-bind "$tree/var/lib/dpkg" /var/lib/dpkg) # For a package's dependencies.
    path=$(readlink /etc/localtime || true)
    [[ -z ${TZ:-} && $path == */zoneinfo/* ]] && export TZ=${path#*/zoneinfo/}
    # The tree has no locale but C.UTF-8, so the user's language travels in LANGUAGE, which Qt reads.
    local region=${LC_ALL:-${LANG:-C}}
    [[ ${LANGUAGE:-} == ??_* ]] || LANGUAGE=${region%%.*}
    export LANGUAGE LC_ALL=C.UTF-8
    exec bwrap "${mounts[@]}" --die-with-parent --setenv PATH /usr/bin:/usr/sbin "$@"
}
