import { describe, expect, it } from 'vitest';
import { Fraction } from '../../src/algebra/fraction.js';
import { differentiate, substitute } from '../../src/algebra/functions.js';
import { heldApart, isHeld } from '../../src/algebra/held.js';
import { enclose, Interval } from '../../src/algebra/interval.js';
import { Point } from '../../src/algebra/point.js';
import { DivisionByZero, Rational } from '../../src/algebra/rational.js';
import { parseFraction as p } from '../../src/algebra/text.js';

describe('the sum of x/(x + k) for k from 1 to 5, with its brackets held', () => {
  const held = Fraction.sum(heldApart([1, 2, 3, 4, 5].map((k) => p(`x/(x + ${k})`))));
  const at = (x) => new Map([['x', p(x)]]);

  it('keeps them, also through its text', () => {
    expect(held.variables.filter(isHeld)).toHaveLength(5);
    expect(p(held.toString()).equals(held)).toBe(true);
  });

  it('has the value of the sum', () => {
    // 1/2 + 1/3 + 1/4 + 1/5 + 1/6
    expect(substitute(held, at('1')).key).toBe('29/20');
    expect(new Point(at('sqrt(2)')).toNumber(held)).toBeCloseTo(1.802, 3);
    expect(
      enclose(held, new Map([['x', Interval.of(Rational.ONE)]]), 64)
        .midpoint()
        .toNumber(),
    ).toBeCloseTo(1.45, 12);
  });

  it('has its derivative', () => {
    // 1 + 1/2 + 1/3 + 1/4 + 1/5
    expect(substitute(differentiate(held, 'x'), at('0')).key).toBe('137/60');
  });

  it('has its poles', () => {
    expect(() => substitute(held, at('-3'))).toThrow(DivisionByZero);
    expect(new Point(at('-3')).sign(held)).toBeUndefined();
  });
});

it('a few brackets are multiplied out', () => {
  const terms = ['1/(a + 1)', '1/(b + 1)', '1/(c + 1)'].map(p);
  expect(heldApart(terms)).toEqual(terms);
  expect(differentiate(p('x/held(a + 1) + y/held(b + 1) + z/held(c + 1) + w/held(d + 1)'), 'x').key).toBe('1/(a + 1)');
});
