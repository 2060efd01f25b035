# shellcheck shell=bash
# Finds or makes a system that can build Tandem. Sourced by the launcher, which sets $root and $cache.
#
# Debian 13 and later install the packages and build natively. Other systems with apt get a Debian 13 tree, entered with
# bubblewrap: in the user's cache folder, or for all users if "./tandem setup" made it. TANDEM_NATIVE=1 skips both and trusts what is installed.

: "${root:?}" "${cache:?}"
shared_tree=/var/cache/tandem/debian13
tree="$cache/debian13"
[[ -d $tree || ! -d $shared_tree ]] || tree=$shared_tree
keyring=/usr/share/keyrings/debian-archive-keyring.gpg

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
        fail "installing the build tools needs root, and sudo is missing. Have root run this once, and then start again as yourself:
    $(printf %q "$root/tandem") setup"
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

# Ubuntu 22.04 has Debian's keys only up to version 11, and none of those signs version 13.
require_debian_keys() {
    grep -aqE '\((12/bookworm|13/trixie)\)' "$keyring" ||
        fail "this system's debian-archive-keyring is too old to verify Debian 13, so nothing has been downloaded.
    Get the .deb of debian-archive-keyring 2023.3 or later, from Debian 12 or from Ubuntu 24.04,
    install it with \"sudo dpkg -i\", and start again."
}

# Ubuntu 23.10 and later let only programs with an AppArmor profile make user namespaces.
require_namespaces() {
    local said
    said=$(bwrap --ro-bind / / true 2>&1) && return
    if [[ $(sysctl -n kernel.apparmor_restrict_unprivileged_userns 2>/dev/null) == 1 ]]; then
        fail "AppArmor forbids bubblewrap its namespaces here ($said).
    These lines allow them, for every program that runs bwrap. If you agree to that, run them and start again:
    echo 'abi <abi/4.0>, profile bwrap $(command -v bwrap) flags=(unconfined) { userns, }' | sudo tee /etc/apparmor.d/bwrap
    sudo apparmor_parser -r /etc/apparmor.d/bwrap"
    fi
    fail "bubblewrap cannot make a namespace here ($said).
    Allow unprivileged user namespaces, or use Debian 13, which needs none."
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
    as_root mkdir -p "$(dirname "$tree")"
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
    if ! command -v mmdebstrap >/dev/null || ! command -v bwrap >/dev/null || [[ ! -f $keyring ]]; then
        say "installing mmdebstrap and bubblewrap"
        apt_install env -- mmdebstrap bubblewrap debian-archive-keyring
    fi
    require_namespaces
    if [[ -d $tree ]]; then
        say "updating the build system"
        apt_install chroot "$tree" -- "${packages[@]}"
    else
        require_debian_keys
        make_tree
    fi
}

# It asks the package database, so that what one user has installed counts for all.
toolchain_is_ready() {
    local packages database=/var/lib/dpkg states
    if ! system_is_new_enough; then
        command -v bwrap >/dev/null || return
        database=$tree$database
    fi
    read -ra packages <<<"$(wanted_packages)"
    states=$(dpkg-query --admindir="$database" --show --showformat='${db:Status-Status}\n' "${packages[@]}" 2>/dev/null) &&
        [[ $(sort -u <<<"$states") == installed ]]
}

ensure_toolchain() {
    [[ -n ${TANDEM_NATIVE:-} ]] || toolchain_is_ready && return
    mkdir -p "$cache"
    (
        flock --nonblock 9 || { say "waiting for another set-up to finish" && flock 9; }
        toolchain_is_ready && exit
        install_toolchain
    ) 9>"$cache/lock"
}

# Replaces this shell with a command that sees the toolchain's /usr and /etc, and everything else of the host's:
# files, display, GPU and network.
exec_in_toolchain() {
    if [[ -n ${TANDEM_NATIVE:-} ]] || system_is_new_enough; then
        exec "$@"
    fi
    require_namespaces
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
