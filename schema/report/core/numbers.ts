import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { DecimalLeaf } from './draft.js';
import { One } from './fields.js';
import { type Leaf, refuse } from './given.js';

export type Decimal = number | string;

const NOT_A_DECIMAL = 'A Decimal is a number, or a string that holds one.';

const DecimalScalar = new GraphQLScalarType<Decimal>({
  name: 'Decimal',
  description: `${NOT_A_DECIMAL} A string keeps its precision: "4.10" stays 4.10.`,
  parseValue(value) {
    if (typeof value === 'number' || typeof value === 'string') return value;
    throw new GraphQLError(NOT_A_DECIMAL);
  },
  parseLiteral(node) {
    if (node.kind === Kind.INT || node.kind === Kind.FLOAT || node.kind === Kind.STRING) return node.value;
    throw new GraphQLError(NOT_A_DECIMAL, { nodes: node });
  },
});

export function Amount(description: string): PropertyDecorator {
  return One(() => DecimalScalar, description);
}

const WRITTEN = /^\+?(-?)(?=\.?\d)0*(\d*)((?:\.\d+)?(?:e[+-]?\d+)?)$/i;
const LARGEST_INTEGER = 2 ** 31 - 1;

/** Takes the spellings that people type and FHIR forbids (`.5`, `07`, `+3`) as well. */
export function decimal(input: Leaf<Decimal> | undefined): DecimalLeaf | undefined {
  if (!input) return undefined;
  const [, sign, whole, rest] = WRITTEN.exec(String(input.value)) ?? [];
  const text = `${sign}${whole || '0'}${rest}`;
  if (Number.isFinite(Number(text))) return new DecimalLeaf(text, input);
  return refuse(input, 'input-number', 'This is not a number. Write it with a decimal point and no unit, as in 4.10.');
}

export function positive(input: Leaf<Decimal> | undefined): DecimalLeaf | undefined {
  const number = decimal(input);
  return !number || number.value > 0 ? number : refuse(number, 'input-number', 'This must be more than 0.');
}

export function integer(input: Leaf<Decimal> | undefined, least = -LARGEST_INTEGER): Leaf<number> | undefined {
  const number = decimal(input);
  if (!number) return undefined;
  if (!Number.isInteger(number.value)) return refuse(number, 'input-number', 'This must be a whole number.');
  if (number.value < least) return refuse(number, 'input-number', `This must be ${least} or more.`);
  if (number.value > LARGEST_INTEGER) return refuse(number, 'input-number', `This must be ${LARGEST_INTEGER} or less.`);
  return number.as(number.value);
}

export function checkOrder(low: Leaf<number> | undefined, high: Leaf<number> | undefined): void {
  if (low && high && low.value > high.value) refuse(high, 'input-number', 'The upper limit is below the lower one.');
}
