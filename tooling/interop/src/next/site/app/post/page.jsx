import { ensureOk, memoize } from '@retry/core';
import { notFound } from 'next/navigation';

async function loadPost() {
  const response = await fetch(`${process.env.SHOP_URL}/post`);
  if (response.status === 404) notFound();
  return (await ensureOk(response)).text();
}

const post = memoize(loadPost, { ttl: 1, staleIfError: '1h' });

export const dynamic = 'force-dynamic';

export default async function Post() {
  return <main>{await post()}</main>;
}
