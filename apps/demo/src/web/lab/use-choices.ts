import { useEffect, useState } from 'react';
import { type Choices, readAddress, toAddress } from './address.ts';

/** The user's choices, kept in the address so that a reload, Back and a shared link bring them back. */
export function useChoices() {
  const [opened] = useState(() => readAddress(location.search));
  const [choices, setChoices] = useState(opened.choices);
  const isUntouched = choices === opened.choices;

  useEffect(() => {
    if (isUntouched) return;
    const url = new URL(location.href);
    url.search = toAddress(choices);
    try {
      // Not pushed, or Back would undo one keystroke at a time.
      history.replaceState(null, '', url);
    } catch {
      // Safari refuses a burst of changes. The next one writes all of them.
    }
  }, [choices, isUntouched]);

  const change =
    <Part extends keyof Choices>(part: Part) =>
    (values: Choices[Part]) =>
      setChoices((old) => ({ ...old, [part]: { ...old[part], ...values } }));

  const forgetFigures = () =>
    setChoices((old) => ({ ...old, scenario: old.scenario.trouble ? { trouble: old.scenario.trouble } : {} }));

  return { choices, change, forgetFigures, addressProblems: isUntouched ? opened.problems : [] };
}
