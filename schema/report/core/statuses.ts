import type { CodeOf } from '../../core/enumeration.js';
import { Status } from '../../enums/status.js';
import { One } from './fields.js';
import { type Leaf, refuse } from './given.js';

export type StatusCode = CodeOf<typeof Status>;

/** The statuses that one type of record can have. */
export class Statuses<Name extends keyof typeof Status> {
  private readonly names: Name[];

  constructor(...names: Name[]) {
    this.names = names;
  }

  field(otherwise: string): PropertyDecorator {
    return One(() => Status, `One of ${this.names.join(', ')}. ${otherwise}`);
  }

  of(input: Leaf<StatusCode> | undefined): Leaf<(typeof Status)[Name]> | undefined {
    if (!input) return undefined;
    const name = this.names.find((candidate) => Status[candidate] === input.value);
    if (name) return input.as(Status[name]);
    return refuse(input, 'input-value', `This record cannot have that status. Use ${this.names.join(', ')}.`);
  }
}
