import { FacadeError } from '../errors.js';
import type { Caller, Permission } from './caller.js';

/** Whose a resource is, seen from the caller: their own patient's, nobody's (a practitioner), or anyone else's. */
export type Ownership = 'own' | 'shared' | 'other';

/** How far a caller's scopes go for one type. */
export type Reach = 'all' | 'own' | 'none';

/** What is embedded in a result, or reached from it, may be seen with either of SMART's reading permissions. */
export const SEE: Permission[] = ['r', 's'];

const VERBS = { c: 'create', r: 'read', u: 'update', d: 'delete', s: 'search' };

export function reachOf(caller: Caller, type: string, permissions: Permission[]): Reach {
  let reach: Reach = 'none';
  for (const grant of caller.grants) {
    if (grant.type !== '*' && grant.type !== type) continue;
    if (!permissions.some((letter) => grant.permissions.includes(letter))) continue;
    if (!grant.confined) return 'all';
    reach = 'own';
  }
  return reach;
}

/** The one decision on what a caller may see or write. */
export function allows(caller: Caller, type: string, permissions: Permission[], ownership: Ownership): boolean {
  const reach = reachOf(caller, type, permissions);
  return reach === 'all' || (reach === 'own' && ownership !== 'other');
}

/**
 * Fails on the token's scopes alone, so that the error says nothing about any record. `ownership` is that of a patient
 * or a document that the caller has already been given.
 */
export function demand(caller: Caller, type: string, permission: Permission, ownership: Ownership = 'own'): void {
  if (allows(caller, type, [permission], ownership)) return;
  const whose = reachOf(caller, type, [permission]) === 'own' ? ' of this patient' : '';
  throw new FacadeError('FORBIDDEN', `The token has no scope to ${VERBS[permission]} ${type} resources${whose}.`);
}
