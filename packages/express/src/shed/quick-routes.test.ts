import { expect, it } from 'vitest';
import { QuickRoutes, routeOf } from './quick-routes.ts';

it.each([
  ['/users/7/orders?page=2', 'GET/users/:id/orders'],
  ['/files/a1b2', 'GET/files/:id'],
  [`/${'a'.repeat(5000)}`, `GET/${'a'.repeat(99)}`],
])('names a route (%#)', (url, route) => expect(routeOf('GET', url)).toBe(route));

function learned() {
  const routes = new QuickRoutes();
  for (let answer = 0; answer < 8; answer++) {
    expect(routes.has('/')).toBe(false);
    routes.record('/', 20);
  }
  return routes;
}

it('calls a route quick after eight quick answers, and until one slow one', () => {
  const routes = learned();
  expect(routes.has('/')).toBe(true);
  routes.record('/', 21);
  expect(routes.has('/')).toBe(false);
});

it('remembers at most a thousand routes', () => {
  const routes = learned();
  for (let other = 0; other < 1000; other++) routes.record(`/${other}`, 1);
  expect(routes.has('/')).toBe(false);
});
