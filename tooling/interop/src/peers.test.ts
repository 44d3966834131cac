// @vitest-environment jsdom
import { useRetryQuery } from '@retry/react';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { renderHook, waitFor } from '@testing-library/react';
import { createElement } from 'react';
import { expect, test } from 'vitest';

// With a second copy of React or TanStack Query the hook would find no provider.
test('the packages share their peers with this suite', async () => {
  const client = new QueryClient();
  const { result } = renderHook(() => useRetryQuery({ queryKey: ['price'], queryFn: async () => 7 }), {
    wrapper: ({ children }) => createElement(QueryClientProvider, { client }, children),
  });
  await waitFor(() => expect(result.current.data).toBe(7), { timeout: 30_000 });
  expect(client.getQueryData(['price'])).toBe(7);
});
