import { invariants } from './types.js';

const RULES = /^(id|path|sliceName|slicing|min|max|maxLength|type|isModifier|(fixed|pattern|minValue|maxValue)\w+)$/;

/** The specification's own profiles and extensions, as differentials with their rules and without their prose. */
export function profileTable(structures) {
  const profiles = structures.filter(({ derivation }) => derivation === 'constraint');
  return Object.fromEntries(profiles.map((profile) => [profile.url, withRulesOnly(profile)]));
}

function withRulesOnly(profile) {
  const { resourceType, url, name, status, kind, abstract, context, type, baseDefinition, derivation } = profile;
  const element = profile.differential.element.map((original) => ({
    ...Object.fromEntries(Object.entries(original).filter(([key]) => RULES.test(key))),
    binding: original.binding && { strength: original.binding.strength, valueSet: original.binding.valueSet },
    constraint: invariants(original),
  }));
  const differential = { element };
  return { resourceType, url, name, status, kind, abstract, context, type, baseDefinition, derivation, differential };
}
