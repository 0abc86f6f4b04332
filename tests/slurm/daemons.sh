# Starts and stops the daemons of the cluster in the folder $cluster. Each is known by the process id that it was started with.

# await SECONDS COMMAND...: until the command succeeds.
await() {
    deadline=$(($(date +%s) + $1))
    shift
    until "$@"; do
        [ "$(date +%s)" -lt "$deadline" ] || return 1
        sleep 0.2
    done
}

# launch NAME COMMAND...: in a session of its own, so that Ctrl-C leaves the cluster up until its jobs are cancelled.
launch() {
    name=$1
    shift
    setsid "$@" </dev/null >>"$cluster/$name.log" 2>&1 &
    echo $! >"$cluster/$name.pid"
}

start() { launch "$1" "$@"; }

# Slurm listens on the address of the host's name. Where that is not loopback, the daemon gets a host name of its own.
start_on_loopback() {
    case $(getent ahostsv4 "$(uname -n)") in
    127.0.0.1\ *) start "$@" ;;
    *)
        if [ "$(id -u)" -eq 0 ]; then rights=; else rights='--map-current-user --keep-caps'; fi
        launch "$1" unshare --uts $rights sh -c 'hostname localhost && exec "$@"' sh "$@"
        ;;
    esac
}

# Every daemon has the folder among its arguments, so an id that has passed to another process counts as gone.
gone() { ! grep -qsF "$cluster/" "/proc/$1/cmdline"; }

stop() {
    pid=$(cat "$cluster/$1.pid" 2>/dev/null) || return 0
    gone "$pid" || kill "$pid"
    await 15 gone "$pid" || kill -KILL "$pid"
    rm -f "$cluster/$1.pid"
}
