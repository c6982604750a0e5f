# Set-up shared by scripts/run and scripts/test, which set $root and source this file.
# It keeps to bash 3.2, which is what macOS has.

venv=$root/.venv
lowest=$venv/lowest
lock=$root/.venv.lock

# The weights are trained with this release, so the tests of training use it too.
torch=torch==2.13.0

say() { printf 'pyparser: %s\n' "$*" >&2; }
die() { say "$@"; exit 2; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

can_use_apt() {
    have apt-get && { [ "$(id -u)" = 0 ] || have sudo; }
}

apt_install() {
    as_root apt-get update -qq || say "apt-get update failed; trying the package lists at hand"
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 "$@"
}

ensure_prolog() {
    have swipl && return
    if can_use_apt; then
        say "SWI-Prolog is missing: installing swi-prolog-nox with apt-get"
        apt_install swi-prolog-nox || true
    elif have brew; then
        say "SWI-Prolog is missing: installing swi-prolog with Homebrew"
        brew install swi-prolog || true
    fi
    have swipl || die "install SWI-Prolog 9 or later, with swipl on PATH, and run this again.
  Debian, Ubuntu: apt-get install swi-prolog-nox
  macOS:          brew install swi-prolog
  Elsewhere:      https://www.swi-prolog.org/download/stable"
}

# The tests that need a browser skip without one, so this never fails or asks for a password.
offer_chromium() {
    if have chromium || have chromium-browser || have google-chrome; then return; fi
    if grep -qs '^ID=debian' /etc/os-release && can_use_apt &&
        { [ "$(id -u)" = 0 ] || sudo -n true 2>/dev/null; }; then
        say "Chromium is missing: installing chromium with apt-get, for the browser tests"
        apt_install chromium && return
    fi
    say "without Chromium, the browser tests will be skipped"
} </dev/null >&2

find_python() {
    local python
    if [ -n "${PYTHON:-}" ]; then set -- "$PYTHON"; else set -- python3 python3.1{4,3,2,1,0}; fi
    for python; do
        if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null; then
            printf '%s\n' "$python"
            return
        fi
    done
    die "Python 3.10 or later is needed: install it, or name it in the variable PYTHON"
}

make_venv() {
    local python
    python=$(find_python)
    if ! "$python" -c 'import ensurepip' 2>/dev/null && can_use_apt; then
        say "Python's venv module is missing: installing python3-venv with apt-get"
        apt_install python3-venv || true
    fi
    say "making a virtual environment in $venv"
    "$python" -m venv --clear "$venv" || die "could not make a virtual environment with $python"
}

# A virtual environment does not survive a move, so the fingerprint has the path in it.
fingerprint() {
    { printf '%s\n' "$root"; cat "$root/pyproject.toml" "$root/scripts/setup.sh"; } | cksum
}

is_installed() {
    local extra
    [ -x "$venv/bin/python" ] && [ -e "$venv/.sound" ] || return 1
    for extra; do
        [ "$(cat "$venv/.ready-$extra" 2>/dev/null)" = "$(fingerprint)" ] || return 1
    done
}

# The lock is a link whose target is its holder's process id.
take_lock() {
    local holder waited=
    until ln -s "$$" "$lock" 2>/dev/null; do
        [ -w "$root" ] || die "cannot set up in $root: it is not writable"
        if ! holder=$(readlink "$lock"); then
            ln -s "$$" "$lock" && break
            [ -L "$lock" ] || die "cannot make $lock"
        elif [ "$holder" != "$$" ] && kill -0 "$holder" 2>/dev/null; then
            [ -n "$waited" ] || say "waiting for the set-up in process $holder, which holds $lock"
            waited=yes
            sleep 1
        else
            rm -f "$lock"
        fi
    done
    trap 'rm -f "$lock"' EXIT
}

install_packages() {
    local extra extras= pinned=
    # .sound is there only between installs: without it, one was cut short and may have left
    # half a package behind.
    if [ ! -x "$venv/bin/python" ] || [ "$(cat "$venv/.sound" 2>/dev/null)" != "$root" ]; then
        make_venv
    fi
    rm -f "$venv/.sound"
    for extra; do
        extras=${extras:+$extras,}$extra
        if [ "$extra" = train ]; then pinned=$torch; fi
    done
    say "installing pyparser[$extras] and its dictionary${pinned:+; PyTorch takes some minutes}"
    (cd "$root" && "$venv/bin/python" -m pip install --quiet --disable-pip-version-check \
        --editable ".[$extras]" ${pinned:+"$pinned"}) ||
        die "pip failed; mend the cause above and run this again"
    printf '%s\n' "$root" >"$venv/.sound"
    for extra; do fingerprint >"$venv/.ready-$extra"; done
}

# set_up EXTRA...: install what is missing of SWI-Prolog, and of pyparser with these extras.
# It reads no input and writes only to standard error.
set_up() {
    if ! have swipl || ! is_installed "$@"; then
        (
            take_lock
            ensure_prolog
            is_installed "$@" || install_packages "$@"
        )
    fi
} </dev/null >&2

# set_up_lowest: make a second environment, $lowest, with the oldest Python at hand and the lowest
# versions that pyproject.toml allows of the core's and the readers' libraries.
set_up_lowest() {
    local python pins
    [ "$(cat "$lowest/.ready" 2>/dev/null)" != "$(fingerprint)" ] || return 0
    for python in python3.10 python3.11 "$venv/bin/python"; do
        if "$python" -c 'import ensurepip' 2>/dev/null; then break; fi
    done
    pins=$("$venv/bin/python" "$root/scripts/lowest_versions.py" documents) || return
    if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 12))'; then
        say "the lowest numpy and fugashi are older than this Python, so they are not tested"
        pins=$(grep -Ev '^(numpy|fugashi)==' <<<"$pins")
    fi
    say "installing the lowest versions in $lowest"
    "$python" -m venv --clear "$lowest" &&
        printf '%s\n' "$pins" >"$lowest/pins.txt" &&
        (cd "$root" && "$lowest/bin/python" -m pip install --quiet --disable-pip-version-check \
            --constraint "$lowest/pins.txt" --editable ".[documents]" hypothesis pytest) &&
        fingerprint >"$lowest/.ready"
} </dev/null >&2
