import { compose, fallback, retry } from '@retry/core';
import { cookies } from 'next/headers';

const noteFailure = () => console.log('A bail-out was taken for a failure');
const careful = compose(fallback(noteFailure), retry({ delay: 0, onRetry: noteFailure }));

// The build tries to make this page static, and `cookies()` throws to stop it.
export default async function Greeting() {
  return <main>{await careful.run(async () => (await cookies()).get('user').value)}</main>;
}
