import { type RetryState, useCountdown } from '@retry/react';
import type { ReactNode } from 'react';

export interface Message {
  tone: 'quiet' | 'good' | 'warning' | 'bad';
  text: string;
}

type Call = RetryState & { isPaused: boolean };

/** What to say of a call that has not ended, or nothing while its first attempt runs. */
export function progressOf(call: Call, isRunning: boolean, timedOut: boolean): Message | undefined {
  if (call.isPaused) return { tone: 'warning', text: 'You are offline. No tries are spent until you are back.' };
  if (call.nextRetryAt) return { tone: 'warning', text: `Try ${call.attempt} ${timedOut ? 'timed out' : 'failed'}.` };
  if (!isRunning || call.attempt <= 1) return undefined;
  const before = timedOut ? `Try ${call.attempt - 1} timed out. ` : '';
  return { tone: 'warning', text: `${before}Try ${call.attempt} is on its way…` };
}

interface Props {
  message: Message;
  nextRetryAt: number | undefined;
  children: ReactNode;
}

export function Notice({ message, nextRetryAt, children }: Props) {
  const seconds = useCountdown(nextRetryAt);
  return (
    <div className={`notice ${message.tone}`}>
      <p>
        <span role="status">{message.text}</span>
        {/* A timer, unlike a status, is not read out at each tick. */}
        {seconds !== undefined && <span role="timer"> Again in {seconds} s.</span>}
      </p>
      {children}
    </div>
  );
}
