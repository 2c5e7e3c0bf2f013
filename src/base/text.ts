const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A finite number in plain or exponent notation. Unlike `Number`, never reads "" as 0 or "0x10" as 16. */
export function parseDecimal(text: string): number | undefined {
  const trimmed = text.trim();
  const value = DECIMAL.test(trimmed) ? Number(trimmed) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Why PostgreSQL could not store this text unchanged, if it could not. */
export function unstorable(text: string): string | undefined {
  if (text.includes('\0')) return 'must not contain a NUL character';
  return text.isWellFormed() ? undefined : 'must not contain half of a surrogate pair';
}

/** For text that must be recorded whatever it holds, such as a user's name in a token. */
export function makeStorable(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\uFFFD');
}

export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).toWellFormed()}…`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
