# The scoreboard's libraries and how formproof is run on them. `gate`, `show` and reports/regenerate
# source this from the repository's root, and call `stop_server` when they exit.

adapters=evaluation/adapters

# Stress cases make some libraries ask for gigabytes, so each runs under a cap on memory.
cap=(prlimit --as=1000000000)
node=(node --max-old-space-size=1024)
python=("${cap[@]}" $adapters/.venv/bin/python)
php=(php -d memory_limit=1G)
# Ruby reserves far more address space than it uses, so its cap is on data.
ruby=(prlimit --data=1000000000 ruby)

# Calls `$1 FOLDER KIND ARGUMENT...` for each library.
#   KIND    ARGUMENTs
#   claims  The command of an adapter whose library claims a document
#   forms   The command of an adapter for `web-forms`
#   server  The flags that stand for `hello`, `--`, and the command of an echo route, in which PORT
#           stands for a free port
each_library() {
    # These claim the W3C algorithm.
    "$1" append-field claims "${node[@]}" $adapters/append-field/adapter.mjs
    "$1" html-json-forms claims "${python[@]}" $adapters/html-json-forms/adapter.py
    "$1" fast-querydict claims "${python[@]}" $adapters/fast-querydict/adapter.py
    # Hypermedia clients. Their adapters declare the extensions that they do not claim.
    "$1" ketting claims "${node[@]}" $adapters/ketting/adapter.mjs
    "$1" collection-json claims "${node[@]}" $adapters/collection-json/adapter.mjs

    "$1" qs forms "${node[@]}" $adapters/qs/adapter.mjs
    "$1" query-string forms "${node[@]}" $adapters/query-string/adapter.mjs
    "$1" axios forms "${node[@]}" $adapters/axios/adapter.mjs
    "$1" busboy forms "${node[@]}" $adapters/busboy/adapter.mjs
    "$1" multer forms "${node[@]}" $adapters/multer/adapter.mjs
    "$1" formidable forms "${node[@]}" $adapters/formidable/adapter.mjs
    "$1" form-serialize forms "${node[@]}" $adapters/form-serialize/adapter.mjs
    "$1" python-urllib forms "${python[@]}" $adapters/python-urllib/adapter.py
    "$1" werkzeug forms "${python[@]}" $adapters/werkzeug/adapter.py
    "$1" starlette forms "${python[@]}" $adapters/starlette/adapter.py
    "$1" php-parse-str forms "${php[@]}" $adapters/php-parse-str/adapter.php
    "$1" rack forms "${ruby[@]}" $adapters/rack/adapter.rb
    "$1" serde-qs forms "${cap[@]}" $adapters/target/debug/serde-qs
    "$1" rust-multer forms "${cap[@]}" $adapters/target/debug/rust-multer

    "$1" express server --name "Express@$(pin express express/package.json)" \
        --notations repeat,append,indices,brackets --without nested-files \
        -- "${node[@]}" $adapters/express/echo.mjs PORT
    "$1" django server --name "Django@$(pin Django django/requirements.txt)" \
        --notations repeat -- "${python[@]}" $adapters/django/echo.py PORT
    "$1" flask server --name "Flask@$(pin Flask flask/requirements.txt)" \
        --notations repeat -- "${python[@]}" $adapters/flask/echo.py PORT
    "$1" rack-puma server --name "Rack on Puma@$(ruby -r rack/version -e 'print Rack.release')" \
        --notations append,brackets,rows -- "${ruby[@]}" $adapters/rack-puma/echo.rb PORT
    "$1" php-server server --name "PHP@$(php -r 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;')" \
        --notations append,indices,brackets --without dots-in-names,spaces-in-names \
        -- "${php[@]}" -d display_errors=0 -S 127.0.0.1:PORT $adapters/php-server/echo.php
}

# The version at which a file under evaluation/adapters/ pins a package: `pin PACKAGE FILE`
pin() {
    sed -nE "s/^( *\"$1\": \"|$1==)([0-9.]+).*/\2/p" "$adapters/$2"
}

# What `gate --ci` runs: an adapter for each language, the routes that docs/endpoints.md
# shows, and libraries that claim a document.
ci_libraries=(
    qs werkzeug php-parse-str rack serde-qs
    express django flask rack-puma php-server
    append-field html-json-forms ketting collection-json
)

# Ample for a busy machine. Only known failures come near the time-out, and each pays it twice.
timeouts=(--timeout 10s --start-timeout 60s)

# Words to put before an adapter's command.
wrapper=()

# Takes up a library, as `each_library` gives it, for the functions below.
choose() {
    folder=$1 kind=$2 entry=("${@:3}") declared=()
    [ "$kind" = server ] || return 0
    shift 2
    while [ "$1" != -- ]; do declared+=("$1") && shift; done
    entry=("${@:2}")
}

# Runs `formproof WORD...` on the chosen library. A server is started for this one command.
run_formproof() {
    if [ "$kind" != server ]; then
        "$FORMPROOF" "$@" "${timeouts[@]}" -- "${wrapper[@]}" "${entry[@]}"
        return
    fi

    local status=0
    start_server "${entry[@]}" || return 2
    "$FORMPROOF" "$@" "${timeouts[@]}" --url "http://127.0.0.1:$port/echo" "${declared[@]}" || status=$?
    # Nothing starts a server again, so every case after its death would be blamed for that.
    if ! kill -0 "$server" 2>/dev/null; then
        give_up_server "ended during the run"
        return 2
    fi
    stop_server
    return "$status"
}

# Runs the chosen library's cases against its known failures: `run_cases FLAG...`
run_cases() {
    run_formproof run --strict --stress --known-failures "$adapters/$folder/known-failures.txt" "$@"
}

server='' server_log='' port=''

# Starts a command on a free loopback port, and waits until it listens. Sets $server and $port.
start_server() {
    port=$(python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])') &&
        server_log=$(mktemp) || return
    "${@//PORT/$port}" </dev/null >"$server_log" 2>&1 &
    server=$!
    local deadline=$((SECONDS + 60))
    while kill -0 "$server" 2>/dev/null && [ "$SECONDS" -lt "$deadline" ]; do
        if (: <>"/dev/tcp/127.0.0.1/$port") 2>/dev/null; then return 0; fi
        sleep 0.1
    done
    give_up_server "did not start"
    return 2
}

give_up_server() {
    echo "$0: the server on port $port $1. The end of its output:" >&2
    tail -n 20 "$server_log" >&2
    stop_server
}

stop_server() {
    [ -n "$server" ] || return 0
    # A server that a request has hung would never act on a gentler signal.
    { kill -KILL "$server" && wait "$server"; } 2>/dev/null || true
    rm -f "$server_log"
    server=
}

# Makes $FORMPROOF an absolute path, given the folder that the user called from. If it is not set,
# the workspace's binary is built.
find_formproof() {
    if [ -z "${FORMPROOF:-}" ]; then
        cargo build --quiet --workspace --bin formproof
        FORMPROOF=$(cd "${CARGO_TARGET_DIR:-target}" && pwd)/debug/formproof
    elif FORMPROOF=$(cd "$1" && command -v "$FORMPROOF"); then
        [[ $FORMPROOF = /* ]] || FORMPROOF=$1/$FORMPROOF
    else
        echo "$0: FORMPROOF does not name a program" >&2
        exit 2
    fi
}
