import { use, useEffect, useRef } from 'react';
import type { Language, ReportInput } from '../../../../operations/generated/documents.js';
import { LocaleContext, useWords } from '../shared/words.js';
import { fieldOf, FIELDS, reportFrom } from './fields.js';
import { Outcome, useSend, type Issue } from './outcome.js';

const GROUPS = [...new Set(FIELDS.map(({ group }) => group))];

export function ReportForm() {
  const words = useWords();
  const language = use(LocaleContext).toUpperCase() as Language;
  const { send, ...state } = useSend();
  const form = useRef<HTMLFormElement>(null);
  // Kept until the form is edited, so that sending again, after a lost reply or by mistake, stores nothing twice.
  const identity = useRef<ReportInput>(undefined);

  useEffect(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [state.outcome]);

  function submit(values: FormData) {
    const identifier = { system: 'urn:ietf:rfc:3986', value: `urn:uuid:${crypto.randomUUID()}` };
    identity.current ??= { identifier, date: new Date().toISOString(), language };
    void send({ report: { ...identity.current, ...reportFrom(values) } });
  }

  return (
    <form
      ref={form}
      autoComplete="off"
      onChange={() => (identity.current = undefined)}
      onSubmit={(event) => {
        event.preventDefault();
        submit(new FormData(event.currentTarget));
      }}
    >
      {GROUPS.map((name) => (
        <fieldset key={name}>
          <legend>{words[name]}</legend>
          {FIELDS.filter(({ group }) => group === name).map((field) => (
            <Field
              key={field.path}
              field={field}
              issues={state.issues.filter(({ path }) => fieldOf(path) === field.path)}
            />
          ))}
        </fieldset>
      ))}
      <button type="submit" disabled={state.loading}>
        {words.send}
      </button>
      <Outcome {...state} issues={state.issues.filter(({ path }) => !fieldOf(path))} />
    </form>
  );
}

function Field({ field, issues }: { field: (typeof FIELDS)[number]; issues: Issue[] }) {
  const words = useWords();
  return (
    <div>
      <label>
        {words[field.label]}
        <input
          name={field.path}
          placeholder={'hint' in field ? field.hint : undefined}
          aria-invalid={issues.some(({ severity }) => severity === 'ERROR')}
          aria-describedby={`${field.path}-issues`}
        />
      </label>
      <div id={`${field.path}-issues`} lang="en">
        {issues.map(({ severity, message }, index) => (
          <p key={index} className={`issue ${severity}`}>
            {message}
          </p>
        ))}
      </div>
    </div>
  );
}
