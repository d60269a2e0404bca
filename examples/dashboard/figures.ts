/** What the dashboard shows, and a source that makes it up. */

export interface ProcessFigures {
  pid: number;
  name: string;
  /** 1 is the whole of one core. */
  cpu: number;
  /** In bytes. */
  memory: number;
}

/** A machine at one moment. Sizes are in bytes. */
export interface Figures {
  host: string;
  uptimeSeconds: number;
  /** How busy each core has been since the last figures, from 0 to 1. */
  cores: number[];
  memory: { total: number; used: number; cached: number };
  disk: { total: number; used: number };
  /** In bytes a second; null where the system does not say. */
  network: { down: number; up: number } | null;
  processes: ProcessFigures[];
}

/** Is asked at the start, and then at every tick. */
export type FigureSource = () => Figures;

const GIB = 2 ** 30;
const PROGRAMS = "postgres nginx deno node bun redis-server rustc ffmpeg sshd tmux vim git containerd cron".split(" ");

/** A value from 0 to 1 that wanders smoothly. Each `seed` wanders in its own way. */
function wave(seed: number, time: number): number {
  const along = (speed: number): number => Math.sin(time * speed * (1 + seed % 5 / 9) + seed * seed);
  return 0.5 + 0.27 * along(0.11) + 0.15 * along(0.37) + 0.08 * along(1.3);
}

/** A busy machine that does not exist, for a program that may not look at a real one. */
export function simulatedFigures(): FigureSource {
  let time = 0;
  return () => {
    time++;
    return {
      host: "simulated",
      uptimeSeconds: 280_000 + time / 2,
      cores: Array.from({ length: 8 }, (_, core) => 0.6 * wave(1, time) + 0.4 * wave(core + 2, 2 * time)),
      memory: { total: 32 * GIB, used: (12 + 10 * wave(3, time / 2)) * GIB, cached: (5 + 3 * wave(4, time / 3)) * GIB },
      disk: { total: 512 * GIB, used: 437 * GIB },
      network: { down: 4e7 * wave(7, time) ** 2, up: 6e6 * wave(9, time) ** 3 },
      processes: Array.from({ length: 84 }, (_, i) => ({
        pid: 412 + 37 * i + i * i,
        name: PROGRAMS[i % PROGRAMS.length]!,
        cpu: wave(i, time / 2) * 1.3 / (1 + i / 3),
        memory: (1 + wave(i, time / 9)) * GIB / (1 + (i * 7) % 40),
      })),
    };
  };
}
