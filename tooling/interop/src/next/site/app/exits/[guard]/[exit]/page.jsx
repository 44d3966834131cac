import { forbidden, notFound, permanentRedirect, redirect, unauthorized } from 'next/navigation';
import { guards } from '../../../../lib/guards.js';
import { note } from '../../../../lib/note.js';

const exits = {
  redirect: () => redirect('/thanks'),
  permanentRedirect: () => permanentRedirect('/thanks'),
  notFound,
  forbidden,
  unauthorized,
};

export const dynamic = 'force-dynamic';

export default async function Exit({ params }) {
  const { guard, exit } = await params;
  const text = await guards[guard](async () => {
    await note(`${guard}/${exit}`);
    exits[exit]();
  });
  return <main>{text}</main>;
}
