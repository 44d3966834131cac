import { shop } from '../../../../lib/shop.js';

export async function GET(_request, { params }) {
  return Response.json(await shop.product((await params).id));
}
