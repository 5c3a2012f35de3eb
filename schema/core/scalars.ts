import { GraphQLError, GraphQLScalarType, Kind, type ValueNode, valueFromASTUntyped } from 'graphql';
import { GraphQLJSON } from 'graphql-scalars';
import { spanOf } from '../../src/fhir/dates.js';
import { setDecimal } from '../../src/fhir/decimals.js';
import { isObject } from '../../src/fhir/json.js';

export const JSONScalar = new GraphQLScalarType({
  ...GraphQLJSON.toConfig(),
  description: 'Any JSON value.',
  specifiedByURL: undefined,
});

export const FhirDateTime = new GraphQLScalarType({
  name: 'FhirDateTime',
  description:
    'A date or time exactly as it was written: `2024`, `2024-03`, `2024-03-05` or `2024-03-05T09:30:00+01:00`. ' +
    'Partial dates stay partial.',
  serialize: String,
  parseValue(value) {
    if (typeof value === 'string' && spanOf(value)) return value;
    throw new GraphQLError('Expected a real date, such as 2024, 2024-03, 2024-03-05 or 2024-03-05T09:30:00+01:00.');
  },
  extensions: { codegenScalarType: 'string' },
});

export const FhirBundle = new GraphQLScalarType({
  name: 'FhirBundle',
  description:
    'A FHIR document Bundle: a JSON object, or a string that holds FHIR JSON or FHIR XML. A file in any encoding can ' +
    'be sent as a base64 `data:` URL, which is what `FileReader.readAsDataURL` gives.',
  parseValue: bundleFrom,
  parseLiteral: (node, variables) => bundleFrom(literalValue(node, variables)),
});

function bundleFrom(value: unknown): string | object {
  if (typeof value === 'string' && value.startsWith('data:')) return bytesOf(value);
  if (typeof value === 'string' || isObject(value)) return value;
  throw new GraphQLError('Expected a JSON object, or a string that holds FHIR JSON or FHIR XML.');
}

/** The media type is only a browser's guess from the file's name. The bytes tell the format and the encoding. */
function bytesOf(dataUrl: string): Uint8Array {
  const start = dataUrl.indexOf(',') + 1;
  const content = dataUrl.slice(start);
  if (dataUrl.endsWith(';base64,', start) && !/[^\w+/=\s-]/.test(content)) return Buffer.from(content, 'base64');
  throw new GraphQLError('Expected a data: URL in base64, such as data:application/xml;base64,PEJ1bmRsZS8+.');
}

/** Like `valueFromASTUntyped`, but `4.10` keeps its written form. */
function literalValue(node: ValueNode, variables: Parameters<typeof valueFromASTUntyped>[1]): unknown {
  if (node.kind !== Kind.OBJECT && node.kind !== Kind.LIST) return valueFromASTUntyped(node, variables);
  const children =
    node.kind === Kind.LIST
      ? [...node.values.entries()]
      : node.fields.map(({ name, value }) => [name.value, value] as const);
  const values = children.map(([key, child]) => [key, literalValue(child, variables)] as const);
  const holder = node.kind === Kind.LIST ? values.map(([, value]) => value) : Object.fromEntries(values);
  for (const [key, child] of children) if (child.kind === Kind.FLOAT) setDecimal(holder, key, child.value);
  return holder;
}
