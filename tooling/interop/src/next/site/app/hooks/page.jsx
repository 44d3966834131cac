'use client';
import { retryQueryOptions, useRetryMutation } from '@retry/react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { leave, refuse } from './actions.js';

const retries = { tries: 4, delay: 0 };

export default function Hooks() {
  const client = useQueryClient();
  const starts = {
    useMutation: useMutation({ mutationFn: (work) => leave(work) }).mutateAsync,
    useRetryMutation: useRetryMutation({ mutationFn: (work) => leave(work), retry: retries }).mutateAsync,
    predicate: useRetryMutation({ mutationFn: (work) => leave(work), retry: (count) => count < 3, retryDelay: 0 })
      .mutateAsync,
    query: (work) =>
      client.fetchQuery(retryQueryOptions({ queryKey: [work], queryFn: () => leave(work), retry: retries })),
    refused: useRetryMutation({ mutationFn: () => refuse() }).mutateAsync,
  };
  const keep = ({ message, status, digest }) => {
    window.rejection = { message, status, digest };
  };
  return Object.entries(starts).map(([name, start]) => (
    <button key={name} id={name} type="button" onClick={() => start(name).catch(keep)}>
      {name}
    </button>
  ));
}
