import { Fraction } from './fraction.js';
import { checkSize, SIZE_CAP, spend } from './limits.js';

export type KernelName = 'sqrt' | 'exp' | 'ln' | 'max' | 'min' | 'held';
type Apply = (name: KernelName, args: Fraction[]) => Fraction;

const ARITY = new Map(Object.entries({ sqrt: 1, exp: 1, ln: 1, max: 2, min: 2, held: 1 }));
const DEEPEST = 200;

/** Reads the text that fractions print: integers, names, calls, + - * / and whole powers. */
export class Parser {
  private readonly pattern = /\s*(\d+|[A-Za-z][A-Za-z0-9_]*(?:@[a-z0-9]+)?|\S|$)/y;
  private token = '';
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly apply: Apply,
  ) {
    this.advance();
  }

  read(): Fraction {
    const value = this.sum();
    if (this.token !== '') this.fail('an operator');
    return value;
  }

  private advance(): string {
    spend(1);
    const taken = this.token;
    this.token = this.pattern.exec(this.text)?.[1] ?? '';
    return taken;
  }

  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(`"${token}"`);
  }

  private fail(expected: string): never {
    const column = this.pattern.lastIndex - this.token.length + 1;
    throw new SyntaxError(`expected ${expected} at character ${column} of a formula`);
  }

  private sum(): Fraction {
    if (++this.depth > DEEPEST) this.fail('fewer nested brackets');
    const terms = [this.accept('-') ? this.product().neg() : this.product()];
    while (this.token === '+' || this.token === '-') {
      terms.push(this.advance() === '+' ? this.product() : this.product().neg());
    }
    this.depth--;
    return Fraction.sum(terms);
  }

  private product(): Fraction {
    let product = this.power();
    while (this.token === '*' || this.token === '/') {
      product = this.advance() === '*' ? product.mul(this.power()) : product.div(this.power());
    }
    return product;
  }

  private power(): Fraction {
    const base = this.atom();
    if (!this.accept('^')) return base;
    if (!/^\d/.test(this.token)) this.fail('a whole exponent');
    const exponent = Number(this.advance());
    checkSize(exponent, SIZE_CAP.bits);
    return base.pow(exponent);
  }

  private atom(): Fraction {
    if (/^\d/.test(this.token)) {
      checkSize(this.token.length, SIZE_CAP.bits / 3);
      return Fraction.of(BigInt(this.advance()));
    }
    if (this.accept('(')) {
      const inner = this.sum();
      this.expect(')');
      return inner;
    }
    if (!/^[A-Za-z]/.test(this.token)) this.fail('a number, a name or "("');
    const name = this.advance();
    const arity = ARITY.get(name);
    if (arity === undefined || !this.accept('(')) return Fraction.variable(name);
    const args = [this.sum()];
    while (args.length < arity) {
      this.expect(',');
      args.push(this.sum());
    }
    this.expect(')');
    return this.apply(name as KernelName, args);
  }
}
