"""Runs a command in a new pty, for pty.ts. Usage: pty_relay.py LINES COLUMNS job|leader COMMAND...

Requests arrive on standard input and events leave on standard output, one JSON value on each line. The command runs
as a foreground job under a process that stays, as under a shell, so that it can be stopped and the pty outlives it.
As a leader it has a session of its own instead.
"""
import fcntl, json, os, select, signal, struct, sys, termios, time

master, slave = os.openpty()
reports, report = os.pipe()


def resize(lines, columns):
    fcntl.ioctl(master, termios.TIOCSWINSZ, struct.pack("HHHH", lines, columns, 0, 0))


def modes():
    state = termios.tcgetattr(slave)
    # macOS sets PENDIN on a return to canonical mode, and clears it at the next read.
    state[3] &= ~getattr(termios, "PENDIN", 0)
    flags = {name.lower(): bool(state[3] & getattr(termios, name)) for name in ("ECHO", "ICANON", "ISIG")}
    return {"all": repr(state), **flags}


def emit(**event):
    print(json.dumps(event), flush=True)


def run_job():
    os.close(master)
    os.setsid()
    leads = sys.argv[3] == "leader"
    if not leads:
        fcntl.ioctl(slave, termios.TIOCSCTTY, 0)
    job = os.fork()
    if job == 0:
        if leads:
            os.setsid()
            fcntl.ioctl(slave, termios.TIOCSCTTY, 0)
        else:
            os.setpgid(0, 0)
        signal.signal(signal.SIGTTOU, signal.SIG_IGN)
        os.tcsetpgrp(slave, os.getpid())
        for number in (signal.SIGTTOU, signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGPIPE):
            signal.signal(number, signal.SIG_DFL)
        for descriptor in (0, 1, 2):
            os.dup2(slave, descriptor)
        os.execvp(sys.argv[4], sys.argv[4:])
    os.write(report, b"%d\n" % job)
    while True:
        status = os.waitpid(job, os.WUNTRACED)[1]
        if not os.WIFSTOPPED(status):
            break
        os.write(report, b'"stopped"\n')
    code = os.waitstatus_to_exitcode(status)
    os.write(report, json.dumps(signal.Signals(-code).name if code < 0 else code).encode() + b"\n")
    signal.pause()


def drain():
    """A pty gives a frame in pieces. They go on together, so that a test seldom sees half of one."""
    while select.select([master], [], [], 0)[0]:
        output, until = os.read(master, 65536), time.monotonic() + 0.03
        while time.monotonic() < until and select.select([master], [], [], 0.003)[0]:
            output += os.read(master, 65536)
        emit(output=output.decode("latin1"))


resize(int(sys.argv[1]), int(sys.argv[2]))
emit(initial=modes())
leader = os.fork()
if leader == 0:
    run_job()
statuses = os.fdopen(reports, "rb", 0)
job = int(statuses.readline())
os.set_blocking(master, False)
pending, typed, reading = b"", b"", True
while True:
    ready, writable, _ = select.select([0, reports] + [master] * reading, [master] * bool(typed), [])
    if reading:
        drain()
    if writable:
        typed = typed[os.write(master, typed[:4096]):]
    if reports in ready:
        status = json.loads(statuses.readline())
        drain()
        emit(status=status)
    if 0 in ready:
        chunk = os.read(0, 1 << 20)
        if not chunk:
            break
        *lines, pending = (pending + chunk).split(b"\n")
        for action, *values in map(json.loads, lines):
            if action == "type":
                typed += values[0].encode("latin1")
            elif action == "resize":
                resize(*values)
            elif action == "signal":
                os.killpg(job, getattr(signal, values[0]))
            elif action == "reading":
                reading = values[0]
            elif action == "modes":
                emit(modes=modes())
for target in (-job, leader):
    try:
        os.kill(target, signal.SIGKILL)
    except ProcessLookupError:
        pass
