import { redirect } from 'next/navigation';
import { guards } from '../../../../lib/guards.js';
import { note } from '../../../../lib/note.js';

export async function POST(_request, { params }) {
  const { guard } = await params;
  const text = await guards[guard](async () => {
    await note(`${guard}/order`);
    redirect('/thanks');
  });
  return new Response(text);
}
