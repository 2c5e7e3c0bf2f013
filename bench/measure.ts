import { readFileSync, writeFileSync } from 'node:fs';

export async function timed(action) {
  const start = performance.now();
  const result = await action();
  return { result, ms: performance.now() - start };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The highest resident memory of a process, threads included, in MB. Linux only. */
export function peakMemory(pid) {
  return Math.round((Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1024) / 1e6);
}

export function resetPeakMemory(pid) {
  writeFileSync(`/proc/${pid}/clear_refs`, '5');
}

/** As Markdown, ready for docs/performance.md. */
export function printTable(title, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const columns = Object.keys(rows[0]);
  console.log(
    [
      '',
      `### ${title}`,
      '',
      line(columns),
      `|${'---|'.repeat(columns.length)}`,
      ...rows.map((row) => line(Object.values(row))),
    ].join('\n'),
  );
}
