/** Every limit on input, by the name that its message and the manual use. */
export const LIMITS = {
  'file size': 2_000_000,
  'document size': 30_000_000,
  'unpacked size': 20_000_000,
  'text size': 5_000_000,
  lines: 200_000,
  'XML elements': 500_000,
  'formula length': 100_000,
  'name length': 100,
  nesting: 100,
  exponent: 1000,
  digits: 1000,
  expansion: 3_000_000,
  'macro expansion': 1_000_000,
  'included files': 500,
  formulas: 20_000,
  systems: 50,
  'YAML aliases': 10_000,
  'YAML values': 100_000,
  states: 100,
  names: 2000,
} as const;

export type LimitName = keyof typeof LIMITS;

export function pastLimit(what: string, limit: LimitName): string {
  return `${what} is past the ${limit} limit of ${LIMITS[limit].toLocaleString('en-US')}.`;
}

export const heldNote = (): string =>
  `${pastLimit('Multiplied out, this system', 'expansion')} Its brackets are kept as they are, and a result that needs them opened is left out.`;
