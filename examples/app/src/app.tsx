import { ApolloProvider } from '@apollo/client/react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { createClient } from './client.js';
import { PatientList } from './patient/patient-list.js';
import { PatientPage } from './patient/patient-page.js';
import { ReportPage } from './report/report-page.js';
import { SendPage } from './send/send-page.js';
import { linkTo, useRoute, type Route } from './shared/route.js';
import { isLocale, LOCALES, LocaleContext, useWords, wordsIn } from './shared/words.js';

export function App() {
  const [locale, setLocale] = useState(navigator.languages.map((tag) => tag.slice(0, 2)).find(isLocale) ?? 'en');
  const client = useMemo(() => createClient(locale), [locale]);
  const route = useRoute();
  const main = useRef<HTMLElement>(null);
  const words = wordsIn(locale);

  useEffect(() => void (document.documentElement.lang = locale), [locale]);
  // As after a page load, the keyboard and a screen reader start from the new content.
  useEffect(() => {
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [route]);

  return (
    <LocaleContext value={locale}>
      <ApolloProvider client={client}>
        <header className="bar">
          <strong>{words.appName}</strong>
          <a href={linkTo({ page: 'send' })}>{words.sendReport}</a>
          <select
            aria-label={words.language}
            value={locale}
            onChange={({ target }) => isLocale(target.value) && setLocale(target.value)}
          >
            {Object.entries(LOCALES).map(([value, name]) => (
              <option key={value} value={value} lang={value}>
                {name}
              </option>
            ))}
          </select>
        </header>
        <div className="frame">
          <PatientList current={route.patient} />
          <main ref={main} tabIndex={-1}>
            <Page {...route} />
          </main>
        </div>
      </ApolloProvider>
    </LocaleContext>
  );
}

function Page({ page, patient, document }: Route) {
  const words = useWords();
  if (page === 'send') return <SendPage />;
  if (document) return <ReportPage key={document} id={document} patient={patient} />;
  if (patient) return <PatientPage key={patient} id={patient} />;
  return <h1 className="muted">{words.choosePatient}</h1>;
}
