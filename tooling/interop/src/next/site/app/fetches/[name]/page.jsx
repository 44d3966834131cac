import { compose, resilient, retry, retryFetch, timeout } from '@retry/core';

const senders = {
  bare: (url, init) => fetch(url, init),
  retryFetch: retryFetch({ delay: 0 }),
  resilient: retryFetch(resilient({ timeout: '1m', retry: { delay: 0 } })),
  impatient: retryFetch(compose(retry({ delay: 0, tries: 20 }), timeout('2s'))),
};

/** Fetches one URL with each sender that `by` names, all at once. */
export default async function Fetches({ params, searchParams }) {
  const { by, cached, asRequest } = await searchParams;
  const url = `${process.env.SHOP_URL}/fetches/${(await params).name}`;
  const init = cached ? { next: { revalidate: 3600 } } : undefined;
  const read = async (name) => (await senders[name](asRequest ? new Request(url) : url, init)).text();
  return <main>{(await Promise.all(by.split(',').map(read))).join()}</main>;
}
