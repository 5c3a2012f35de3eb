import { Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../schema/core/context.js';
import { Dcd } from '../schema/documents/dcd.js';

@Resolver()
export class DcdResolver {
  @Query(() => [Dcd], { description: 'The data collection definitions that this server has loaded and enforces.' })
  dcds(@Ctx() { session }: Context): Dcd[] {
    return Dcd.all(session.dcds);
  }
}
