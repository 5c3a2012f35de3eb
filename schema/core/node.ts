import { ID, InterfaceType } from 'type-graphql';
import { required } from './fields.js';

@InterfaceType({ description: 'Anything that `node(id:)` can fetch again.' })
export abstract class Node {
  @required(() => ID, 'Unique and stable, so fit to be a cache key.')
  readonly id!: string;
}
