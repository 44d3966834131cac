'use server';
import { redirect } from 'next/navigation';
import { note } from '../../lib/note.js';

export async function leave(work) {
  await note(work);
  redirect('/thanks');
}

export async function refuse() {
  throw Object.assign(new Error('Sold out'), { status: 409 });
}
