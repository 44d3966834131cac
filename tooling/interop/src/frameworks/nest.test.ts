import 'reflect-metadata';
import {
  type CallHandler,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  Header,
  HttpCode,
  Injectable,
  Module,
  type NestInterceptor,
  Param,
  ParseIntPipe,
  SetMetadata,
  UseGuards,
  UseInterceptors,
  UsePipes,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { compose, memoize, memoOf, retry, retrySync, timeout } from '@retry/core';
import { map } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';

@Injectable()
class RoleGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext) {
    const role = this.reflector.get('role', context.getHandler());
    return role === undefined || role === context.switchToHttp().getRequest().headers.role;
  }
}

class Envelope implements NestInterceptor {
  intercept(_: ExecutionContext, next: CallHandler) {
    return next.handle().pipe(map((data) => ({ data })));
  }
}

/** Works only if Nest knows the parameter's type, as its ValidationPipe does. */
const toDeclaredType = { transform: (value, { metatype }) => metatype(value) };

@Injectable()
class Prices {
  calls = 0;
  failures = 0;

  of(id: number) {
    if (++this.calls <= this.failures) throw new Error('down');
    return id + 100;
  }
}

async function start(controller) {
  @Module({ controllers: [controller], providers: [Prices] })
  class Shop {}

  const app = await NestFactory.create(Shop, { logger: false, abortOnError: false, forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();

  async function get(path: string, role = 'clerk') {
    const response = await fetch(url + path, { headers: { role } });
    return { status: response.status, shop: response.headers.get('shop'), body: await response.json() };
  }
  return { get, prices: app.get(Prices), instance: app.get(controller) };
}

const NESTS = 7;

/** A route with Nest's decorators, and ours at a place among them, counted from the top. */
function controllerWith(ours: MethodDecorator[], place: number) {
  const at =
    (here: number): MethodDecorator =>
    (target, name, descriptor) =>
      here === place ? Reflect.decorate(ours, target, name, descriptor) : descriptor;

  @Controller()
  class Hats {
    constructor(private readonly prices: Prices) {}

    @at(0)
    @Get(':id/:size')
    @at(1)
    @UseGuards(RoleGuard)
    @at(2)
    @SetMetadata('role', 'clerk')
    @at(3)
    @UsePipes(toDeclaredType)
    @at(4)
    @UseInterceptors(Envelope)
    @at(5)
    @HttpCode(203)
    @at(6)
    @Header('shop', 'hats')
    @at(NESTS)
    price(@Param('id', ParseIntPipe) id: number, @Param('size') size: number) {
      return { price: this.prices.of(id), size };
    }
  }
  return Hats;
}

/** The guard's refusal comes last, when a memo already holds the answer. */
async function visit({ get }) {
  return [await get('/1/58'), await get('/1/58'), await get('/one/58'), await get('/1/58', 'guest')];
}

const ANSWER = { status: 203, shop: 'hats', body: { data: { price: 101, size: 58 } } };

test('the bare route answers, and its pipe and guard refuse', async () => {
  expect(await visit(await start(controllerWith([], 0)))).toMatchObject([
    ANSWER,
    ANSWER,
    { status: 400 },
    { status: 403 },
  ]);
});

// With each: how often the service fails at first, and the calls that it then gets in one visit.
const decorators = {
  retry: { ours: () => [retry({ delay: 0 })], failures: 1, calls: 3 },
  'composed policies': { ours: () => [compose(retry({ delay: 0 }), timeout('1m'))], failures: 1, calls: 3 },
  retrySync: { ours: () => [retrySync({ delay: 0 })], failures: 1, calls: 3 },
  memoize: { ours: () => [memoize()], failures: 0, calls: 1 },
  'memoize above retry': { ours: () => [memoize(), retry({ delay: 0 })], failures: 1, calls: 2 },
  'retry above memoize': { ours: () => [retry({ delay: 0 }), memoize()], failures: 1, calls: 2 },
};
const places = Array.from({ length: NESTS + 1 }, (_, place) => place);

describe.each(Object.entries(decorators))('%s', (_, { ours, failures, calls }) => {
  test.each(places)(
    "below %i of Nest's decorators does its work, and the route answers as the bare one",
    async (place) => {
      const bare = await start(controllerWith([], place));
      const wrapped = await start(controllerWith(ours(), place));
      wrapped.prices.failures = failures;

      expect(await visit(wrapped)).toEqual(await visit(bare));
      expect(wrapped.prices.calls).toBe(calls);
    },
  );
});

test('written one above another, a policy and a memo keep the guard, and the memo can be cleared', async () => {
  @Controller()
  class Hats {
    constructor(private readonly prices: Prices) {}

    @memoize()
    @Get(':id')
    @timeout('1m')
    @UseGuards(RoleGuard)
    @retry({ delay: 0 })
    @SetMetadata('role', 'clerk')
    async price(@Param('id', ParseIntPipe) id: number) {
      return this.prices.of(id);
    }
  }
  const { get, prices, instance } = await start(Hats);
  prices.failures = 1;

  expect([(await get('/1')).body, (await get('/1')).body, prices.calls]).toEqual([101, 101, 2]);
  expect((await get('/1', 'guest')).status).toBe(403);
  memoOf(instance, 'price').clear();
  expect([(await get('/1')).body, prices.calls]).toEqual([101, 3]);
});

test('a controller inherits a wrapped route with its guard', async () => {
  class Base {
    @retry()
    @Get()
    @UseGuards(RoleGuard)
    @SetMetadata('role', 'clerk')
    async stock() {
      return 7;
    }
  }
  @Controller()
  class Hats extends Base {}
  const { get } = await start(Hats);

  expect([(await get('/')).body, (await get('/', 'guest')).status]).toEqual([7, 403]);
});
