import { expect, it } from 'vitest';
import { parseFraction } from '../../src/algebra/text.js';
import { radiusSide } from '../../src/proof/logic/radius.js';
import { NEGATIVE, POSITIVE } from '../../src/proof/logic/signs.js';

// With V = diag(2, 3) and F = [[f, a], [b, 0]], R0 < 1 exactly when f/2 + a b/6 < 1.
it.each([
  ['0', '2', '2', NEGATIVE],
  ['1', '2', '2', POSITIVE],
  ['3', '0', '0', POSITIVE],
  ['0', '2', '3', undefined],
  ['0', 'x', '3', undefined],
])('with f = %s, a = %s and b = %s, elimination gives the side %s', (f, a, b, side) => {
  const matrix = (...rows) => rows.map((row) => row.map(parseFraction));
  const radius = { kind: 'radius', F: matrix([f, a], [b, '0']), V: matrix(['2', '0'], ['0', '3']), signs: POSITIVE };
  expect(radiusSide(radius, (value) => value)).toBe(side);
});
