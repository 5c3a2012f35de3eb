import { Arg, Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../schema/core/context.js';
import { EnumLabel, enumLabels } from '../schema/core/enum-label.js';
import { LanguageArgs, languageOf } from '../schema/core/language.js';

@Resolver()
export class EnumLabelResolver {
  @Query(() => [EnumLabel], { description: 'Every value of an enum with its label, to fill a filter or a form.' })
  enumLabels(
    @Arg('enum', () => String, { description: 'The name of the enum, such as `Gender`.' }) name: string,
    @Args(() => LanguageArgs) args: LanguageArgs,
    @Ctx() context: Context,
  ): EnumLabel[] {
    return enumLabels(name, languageOf(args, context));
  }
}
