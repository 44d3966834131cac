import { circuitBreaker, compose, fallback, retry } from '@retry/core';
import {
  type InfiniteData,
  QueryClient,
  queryOptions,
  skipToken,
  useQueries,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { expectTypeOf } from 'vitest';
import {
  RetryQueryClient,
  retryInfiniteQueryOptions,
  retryQueryOptions,
  useCountdown,
  useRetryInfiniteQuery,
  useRetryMutation,
  useRetryQuery,
  useRetryState,
} from './index.ts';

interface User {
  name: string;
}
declare const queryFn: () => Promise<User>;
declare const id: number | undefined;
const queryKey = ['user'];

export function useInference() {
  const user = useRetryQuery({ queryKey, queryFn, retry: { tries: 5, delay: '1s' } });
  expectTypeOf(user.data).toEqualTypeOf<User | undefined>();
  expectTypeOf(user.error).toEqualTypeOf<Error | null>();
  expectTypeOf(user.attempt).toEqualTypeOf<number>();
  expectTypeOf(useCountdown(user.nextRetryAt)).toEqualTypeOf<number | undefined>();
  if (user.isSuccess) expectTypeOf(user.data).toEqualTypeOf<User>();

  const select = ({ name }: User) => name;
  const initialData = { name: 'Ada' };
  expectTypeOf(useRetryQuery({ queryKey, queryFn, select: (u) => u.name }).data).toEqualTypeOf<string | undefined>();
  expectTypeOf(useRetryQuery({ queryKey, queryFn, initialData }).data).toEqualTypeOf<User>();
  expectTypeOf(useRetryQuery({ queryKey, queryFn, initialData, select }).data).toEqualTypeOf<string>();
  expectTypeOf(useRetryQuery({ queryKey, queryFn: id ? queryFn : skipToken }).data).toEqualTypeOf<User | undefined>();
  expectTypeOf(useRetryState(queryKey).retryNow).toEqualTypeOf<() => void>();

  useRetryQuery({
    queryKey: ['user', 7] as const,
    queryFn: async ({ queryKey: [, userId], signal }) => {
      expectTypeOf(userId).toEqualTypeOf<7>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return { isReady: true };
    },
    retry: { until: (job) => job.isReady },
  });
}

export function usePolicies() {
  const guarded = compose(retry(), circuitBreaker());
  const orNull = compose(
    fallback(() => null),
    retry(),
  );
  const nullable = (): Promise<User | null> => queryFn();
  expectTypeOf(useRetryQuery({ queryKey, queryFn, retry: guarded }).data).toEqualTypeOf<User | undefined>();
  expectTypeOf(useRetryQuery({ queryKey, queryFn, retry: retry() }).data).toEqualTypeOf<User | undefined>();
  expectTypeOf(useRetryQuery({ queryKey, queryFn: nullable, retry: orNull }).data).toEqualTypeOf<
    User | null | undefined
  >();
  // @ts-expect-error: the data could be null, and its type would not say so
  useRetryQuery({ queryKey, queryFn, retry: orNull });
}

export function useSharedOptions() {
  const client = new QueryClient();
  const options = retryQueryOptions({ queryKey, queryFn, retry: 2 });
  expectTypeOf(client.fetchQuery(options)).toEqualTypeOf<Promise<User>>();
  expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<User | undefined>();
  expectTypeOf(useQuery(options).data).toEqualTypeOf<User | undefined>();
  expectTypeOf(useSuspenseQuery(options).data).toEqualTypeOf<User>();
  const [native] = useQueries({ queries: [queryOptions({ queryKey, queryFn })] });
  expectTypeOf(useQueries({ queries: [options] })[0].data).toEqualTypeOf(native.data);
  expectTypeOf(useRetryQuery(options).data).toEqualTypeOf<User | undefined>();
  expectTypeOf(useRetryQuery({ ...options, select: (u) => u.name, retry: false }).data).toEqualTypeOf<
    string | undefined
  >();

  const primed = retryQueryOptions({ queryKey, queryFn, initialData: { name: 'Ada' } });
  expectTypeOf(useQuery(primed).data).toEqualTypeOf<User>();
  expectTypeOf(useRetryQuery(primed).data).toEqualTypeOf<User>();

  const skippable = retryQueryOptions({ queryKey, queryFn: id ? queryFn : skipToken });
  expectTypeOf(useRetryQuery(skippable).data).toEqualTypeOf<User | undefined>();
  // @ts-expect-error: a query that suspends cannot be skipped
  useSuspenseQuery(skippable);
}

export function useMutations() {
  const rename = useRetryMutation({
    mutationFn: async (name: string, { idempotencyKey, signal }): Promise<User> => {
      expectTypeOf(idempotencyKey).toEqualTypeOf<string>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return { name };
    },
    onMutate: () => ({ before: 'Ada' }),
    onError: (_error, _name, undo) => expectTypeOf(undo).toEqualTypeOf<{ before: string } | undefined>(),
    retry: { tries: 3 },
  });
  expectTypeOf(rename.mutateAsync('Grace')).toEqualTypeOf<Promise<User>>();
  expectTypeOf(rename.nextRetryAt).toEqualTypeOf<number | undefined>();
  if (rename.isSuccess) expectTypeOf(rename.data).toEqualTypeOf<User>();
  // @ts-expect-error: the variables are a string
  rename.mutate(7);
  useRetryMutation({ mutationFn: queryFn, retry: retry() }).mutate();
}

export function useTanStackSettings() {
  useRetryQuery({ queryKey, queryFn, retry: true, retryDelay: 100 });
  useRetryMutation({ mutationFn: queryFn, retry: (count, error) => count < 3 && !!error.message, retryDelay: 100 });
  retryQueryOptions({
    queryKey,
    queryFn,
    retry(count, error) {
      expectTypeOf([count, error] as const).toEqualTypeOf<readonly [number, Error]>();
      return true;
    },
    retryDelay: (count) => count * 100,
  });
}

export function useClient() {
  const orNull = fallback(() => null);
  expectTypeOf(new RetryQueryClient({ retry: compose(orNull, retry()) })).toExtend<QueryClient>();
  new RetryQueryClient({ retry: { tries: 2 }, defaultOptions: { queries: { staleTime: 5 } } });
  new RetryQueryClient({ retry: (count, error) => count < 2 && !!error.message });
  // @ts-expect-error: there is no such option
  new RetryQueryClient({ retry: { attempts: 3 } });
}

export function usePages() {
  const feed = useRetryInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => {
      expectTypeOf(pageParam).toEqualTypeOf<number>();
      return queryFn();
    },
    initialPageParam: 0,
    getNextPageParam: (page) => page.name.length,
    retry: { until: (page) => !!page.name },
  });
  expectTypeOf(feed.data?.pages).toEqualTypeOf<User[] | undefined>();
  expectTypeOf(feed.attempt).toEqualTypeOf<number>();

  const paged = { queryKey, queryFn, initialPageParam: 0, getNextPageParam: () => 1 };
  const options = retryInfiniteQueryOptions({ ...paged, retry: retry() });
  const client = new QueryClient();
  expectTypeOf(client.getQueryData(options.queryKey)).toEqualTypeOf<InfiniteData<User, number> | undefined>();
  expectTypeOf(client.fetchInfiniteQuery(options)).toEqualTypeOf<Promise<InfiniteData<User, number>>>();
  expectTypeOf(useSuspenseInfiniteQuery(options).data.pages).toEqualTypeOf<User[]>();
  expectTypeOf(useRetryInfiniteQuery({ ...options, select: (all) => all.pages.length }).data).toEqualTypeOf<
    number | undefined
  >();
  const initialData = { pages: [{ name: 'Ada' }], pageParams: [0] };
  expectTypeOf(useRetryInfiniteQuery({ ...paged, initialData }).data.pages).toEqualTypeOf<User[]>();
  // @ts-expect-error: an infinite query says where it starts
  useRetryInfiniteQuery({ queryKey, queryFn, getNextPageParam: () => 1 });
}

export function useWrongOptions() {
  // @ts-expect-error: as in TanStack, this one is in milliseconds
  useRetryQuery({ queryKey, queryFn, retryDelay: '1s' });
  // @ts-expect-error: the factory is no policy
  useRetryQuery({ queryKey, queryFn, retry });
  // @ts-expect-error: there is no such option
  useRetryQuery({ queryKey, queryFn, retry: { attempts: 3 } });
  // @ts-expect-error: a duration has a unit
  useRetryQuery({ queryKey, queryFn, retry: { delay: '1000' } });
  // @ts-expect-error: the initial data is no user
  useRetryQuery({ queryKey, queryFn, initialData: 7 });
  // @ts-expect-error: a query has a key
  useRetryQuery({ queryFn });
}
