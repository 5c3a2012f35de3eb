import { useGraphiQL, useGraphiQLActions } from '@graphiql/react';
import { useEffect, useRef } from 'react';

const TYPING_PAUSE_MS = 500;

/** GraphiQL keeps headers per tab and reads the schema once. With this, a token is pasted once and the schema follows. */
export function SharedHeaders(): null {
  const editor = useGraphiQL((state) => state.headerEditor);
  const tabId = useGraphiQL((state) => state.tabs[state.activeTabIndex]?.id);
  const hasSchema = useGraphiQL((state) => Boolean(state.schema));
  const { introspect } = useGraphiQLActions();
  const typed = useRef('');

  useEffect(() => {
    let timer: number | undefined;
    const subscription = editor?.onDidChangeModelContent(({ isFlush }) => {
      // A flush is a change of tab, not typing.
      if (isFlush) return;
      typed.current = editor.getValue();
      window.clearTimeout(timer);
      if (!hasSchema) timer = window.setTimeout(() => void introspect(), TYPING_PAUSE_MS);
    });
    return () => {
      subscription?.dispose();
      window.clearTimeout(timer);
    };
  }, [editor, hasSchema, introspect]);

  useEffect(() => editor?.setValue(typed.current), [editor, tabId]);
  return null;
}
