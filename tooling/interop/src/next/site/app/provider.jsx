'use client';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useEffect, useState } from 'react';

export function Provider({ children }) {
  const [client] = useState(() => new QueryClient());
  // For the tests, which wait for hydration and ask what is still running.
  useEffect(() => {
    window.queryClient = client;
  }, [client]);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
