"""Times programs in a pty, for startup.ts. Usage: startup.py COMMANDS, a JSON list of commands.

Prints for each the milliseconds from its spawn to the text READY, and to the text GOTKEY, which answers a key typed on
seeing READY. The pty answers a query for device attributes at once, as a local terminal does.
"""
import json, os, pty, select, sys, time

PATIENCE = 30
QUERY, ANSWER = b"\x1b[c", b"\x1b[?62;22c"


def run(command):
    start = time.perf_counter()
    pid, master = pty.fork()
    if pid == 0:
        os.execvp(command[0], command)
    seen, times = b"", []
    try:
        while select.select([master], [], [], PATIENCE)[0] and (chunk := os.read(master, 65536)):
            answered = seen.count(QUERY)
            seen += chunk
            if not times and b"READY" in seen:
                times.append(time.perf_counter() - start)
                os.write(master, b"k")
            if len(times) == 1 and b"GOTKEY" in seen:
                times.append(time.perf_counter() - start)
            os.write(master, ANSWER * (seen.count(QUERY) - answered))
    except OSError:
        pass  # Linux reports the end of a pty's output as an error.
    os.close(master)
    os.waitpid(pid, 0)
    if len(times) < 2:
        sys.exit(f"{command[-1]} did not finish: {seen[-300:]!r}")
    return [1000 * seconds for seconds in times]


print(json.dumps([run(command) for command in json.loads(sys.argv[1])]))
