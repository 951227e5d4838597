import type { Fraction } from '../algebra/fraction.js';
import { kernelOf } from '../algebra/functions.js';
import type { Matrix } from '../algebra/matrix.js';
import type { Poly } from '../algebra/poly.js';
import type { VectorField } from './integrate.js';

/** A formula as a closure. `values[k]` is the value of the k-th variable that it was compiled for. */
export type Compiled = (values: ArrayLike<number>) => number;

const FUNCTIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  sqrt: Math.sqrt,
  exp: Math.exp,
  ln: Math.log,
  max: Math.max,
  min: Math.min,
  held: (value) => value,
};

/** Closures rather than generated code, which a browser's content security policy would refuse. */
export function compileFraction(f: Fraction, variables: readonly string[]): Compiled {
  const coefficient = f.coefficient.toNumber();
  const factors = f.factors.map(({ poly }) => compilePoly(poly, variables));
  const exponents = f.factors.map(({ exponent }) => exponent);
  return (values) => {
    let product = coefficient;
    for (let k = 0; k < factors.length; k++) {
      const factor = factors[k](values);
      product *= exponents[k] === 1 ? factor : factor ** exponents[k];
    }
    return product;
  };
}

function compilePoly(p: Poly, variables: readonly string[]): Compiled {
  if (p.size === 1 && p.totalDegree() === 1 && p.values[0] === 1) return compileVariable(p.variables[0], variables);
  const inputs = p.variables.map((name) => compileVariable(name, variables));
  const coefficients = p.values.map(Number);
  // Each term is spelt out as its variables, with repeats, and ends with -1.
  const letters: number[] = [];
  for (let t = 0, cell = 0; t < p.size; t++) {
    for (let k = 0; k < inputs.length; k++) for (let power = p.exponents[cell++]; power > 0; power--) letters.push(k);
    letters.push(-1);
  }
  const at = inputs.map(() => NaN);
  return (values) => {
    for (let k = 0; k < inputs.length; k++) at[k] = inputs[k](values);
    let sum = 0;
    for (let t = 0, next = 0; t < coefficients.length; t++) {
      let term = coefficients[t];
      for (let k = letters[next++]; k >= 0; k = letters[next++]) term *= at[k];
      sum += term;
    }
    return sum;
  };
}

function compileVariable(name: string, variables: readonly string[]): Compiled {
  const index = variables.indexOf(name);
  if (index >= 0) return (values) => values[index];
  const kernel = kernelOf(name);
  if (!kernel) throw new RangeError(`No value is given for ${name}.`);
  return call(
    kernel.name,
    kernel.args.map((arg) => compileFraction(arg, variables)),
  );
}

function call(name: string, args: readonly Compiled[]): Compiled {
  const apply = FUNCTIONS[name];
  if (!apply) throw new RangeError(`${name} has no floating-point form.`);
  return args.length === 1 ? (values) => apply(args[0](values)) : (values) => apply(...args.map((arg) => arg(values)));
}

/** Compiles a system once; the result gives its vector field for any values of `parameters`. */
export function compileField(
  field: readonly Fraction[],
  jacobian: Matrix,
  states: readonly string[],
  parameters: readonly string[] = [],
): (values?: readonly number[]) => VectorField {
  const variables = [...states, ...parameters];
  const rates = field.map((f) => compileFraction(f, variables));
  const slopes = jacobian.map((row) => row.map((f) => compileFraction(f, variables)));
  return (values = []) => {
    const at = Float64Array.from([...states.map(() => 0), ...values]);
    return {
      rates: (state) => (at.set(state), rates.map((rate) => rate(at))),
      jacobian: (state) => (at.set(state), slopes.map((row) => row.map((slope) => slope(at)))),
    };
  };
}
