import { styleText } from 'node:util';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

/** Colour only on a terminal. */
export function paint(style: Style, text: string): string {
  const isWanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return isWanted ? styleText(style, text, { validateStream: false }) : text;
}

export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows.reduce<number[]>((most, row) => row.map((cell, at) => Math.max(most[at] ?? 0, cell.length)), []);
  return rows
    .map((row) =>
      row
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A line that counts files, shown on a terminal once a job has proved long. */
export function progressLine(): { show(done: number, total: number): void; clear(): void } {
  let nextAt = Date.now() + 300;
  let isShown = false;
  return {
    show(done, total) {
      if (!process.stderr.isTTY || total < 2 || Date.now() < nextAt) return;
      nextAt = Date.now() + 100;
      isShown = true;
      process.stderr.write(`\r\x1b[K${done} of ${total} files`);
    },
    clear() {
      if (isShown) process.stderr.write('\r\x1b[K');
    },
  };
}

export function paintDiff(diff: string): string {
  return diff.replace(/^[+-].*$/gm, (line) => paint(line.startsWith('+') ? 'green' : 'red', line));
}
