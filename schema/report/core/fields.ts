import { Field } from 'type-graphql';

type FieldType = NonNullable<Parameters<typeof Field>[0]>;

/** Every field may be null, so that what a form left out comes back as an issue at that field, with all the others. */
export function One(type: FieldType, description: string): PropertyDecorator {
  return Field(type, { description, nullable: true });
}

export function Many(type: () => object, description: string): PropertyDecorator {
  return Field(() => [type()], { description, nullable: 'itemsAndList' });
}

export function Text(description: string): PropertyDecorator {
  return One(() => String, description);
}

export function Flag(description: string): PropertyDecorator {
  return One(() => Boolean, description);
}

/** A String, since a scalar that refuses a bad date would fail the whole request and name no field. */
export function When(description: string): PropertyDecorator {
  return Text(`${description} Such as 2024, 2024-03, 2024-03-18 or 2024-03-18T09:30:00+01:00.`);
}

export function Day(description: string): PropertyDecorator {
  return Text(`${description} Such as 2024, 2024-03 or 2024-03-18.`);
}
