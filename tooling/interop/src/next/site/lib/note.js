/** Tells the test that some work has run. */
export async function note(work) {
  await fetch(`${process.env.SHOP_URL}/notes/${work}`, { method: 'POST' });
}
