import { Args, ArgsType, Ctx, Field, ID, Query, Resolver } from 'type-graphql';
import type { Context } from '../schema/core/context.js';
import { IdentifierInput } from '../schema/datatypes/identifier.js';
import { Document } from '../schema/documents/document.js';

@ArgsType()
class DocumentLookup {
  @Field(() => ID, { nullable: true, description: 'Its `id`, with or without `Bundle/` or `Composition/`.' })
  id?: string | null;

  @Field(() => IdentifierInput, { nullable: true, description: 'The identifier that its sender gave it.' })
  identifier?: IdentifierInput | null;
}

@Resolver()
export class DocumentResolver {
  @Query(() => Document, {
    nullable: true,
    description: 'One document, by id or by identifier. Null if there is none that the token may see.',
  })
  async document(@Args(() => DocumentLookup) lookup: DocumentLookup, @Ctx() { session }: Context) {
    return Document.of(await session.document(lookup));
  }
}
