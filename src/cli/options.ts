import { InvalidArgumentError, Option } from 'commander';
import { parseDecimal } from '../base/text.ts';

export interface DataDirOption {
  dataDir?: string;
}

export function dataDirOption(
  description = "the local instance's folder (default: DATA_DIR, else your data folder)",
): Option {
  return new Option('--data-dir <DIR>', description);
}

export function numberBetween(min: number, max: number, kind?: 'whole'): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (value !== undefined && value >= min && value <= max && (!kind || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Give a ${kind ? 'whole ' : ''}number from ${min} to ${max}.`);
  };
}

export function commaList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
