import { ensureOk, resilient, retryFetch } from '@retry/core';

const send = retryFetch(resilient({ timeout: '1m', retry: { delay: 10 } }));

export const generateStaticParams = () => [];

// Made at its first request, and again in the background once it is a second old.
export default async function Rates({ params }) {
  const { name } = await params;
  async function read() {
    const response = await send(`${process.env.SHOP_URL}/rates/${name}`, { next: { revalidate: 1 } });
    if (name === 'checked') await ensureOk(response);
    return response.text();
  }
  const texts = name === 'shared' ? [...(await Promise.all([read(), read()])), await read()] : [await read()];
  return <main>{texts.join()}</main>;
}
