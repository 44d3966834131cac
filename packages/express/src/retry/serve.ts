import {
  type ChildContext,
  type Context,
  compose,
  definePolicy,
  type Policy,
  type PolicyEvent,
  shouldRetryOf,
  type TimedAttempt,
  TimeoutError,
} from '@retry/core';
import type { RequestHandler } from 'express';
import { isAwaited, onClose } from '../http/close.ts';
import { asFailure, isFailure } from '../http/handler.ts';
import { timeLeftOf } from '../shed/deadline.ts';
import { Drafts } from './drafts.ts';
import { type AttemptHandler, type Exchange, RouteAttempt } from './route-attempt.ts';

/** Whether an event shows that this tier has done the retrying, so that those before it should not. */
function showsRetrying(event: PolicyEvent): boolean {
  return event.type === 'retry' || event.type === 'hedge' || (event.type === 'giveUp' && event.reason !== 'unmatched');
}

/** Serves each request with attempts of the handler, as the policy starts them. */
export function serveUnder(policy: Policy<unknown>, handler: AttemptHandler): RequestHandler {
  // Aborts travel by contexts, since signals would cost more than the rest of the route. Only a rule sees a context,
  // so there is one on each side of the policy. Each variable is read and emptied in the step that sets it.
  let onCall: ((call: ChildContext) => void) | undefined;
  let starting: Context | undefined;
  const outermost = definePolicy((next, context) => {
    const call = context.child();
    onCall?.(call);
    onCall = undefined;
    return next(call);
  });
  const innermost = definePolicy((next, context) => {
    starting = context;
    const outcome = next(context);
    starting = undefined;
    return outcome;
  });
  const whole = compose(outermost, policy, innermost);
  const { name } = handler;

  return (req, res, next) => {
    const deadline = timeLeftOf(res);
    if (deadline === 0) return next(new TimeoutError(0));

    let retried = false;
    let failed = false;
    let unwanted = false;

    const exchange: Exchange = {
      req,
      res,
      drafts: new Drafts(res),
      running: new Set(),
      next(argument) {
        if (isFailure(argument)) {
          if (failed || unwanted) return;
          failed = true;
        }
        next(argument);
      },
    };
    onCall = (call) =>
      onClose(res, () => {
        // An ended response with no winner came from other middleware, so the attempts are not wanted either.
        unwanted = res.writableEnded ? !exchange.winner : !isAwaited(res);
        if (unwanted) call.abort(new DOMException('The response has closed', 'AbortError'));
      });

    // Events and log lines take their name from the task, and a function takes its name from its key.
    const named = {
      [name]: (attempt: TimedAttempt) => new RouteAttempt(exchange, attempt).run(handler, starting as Context),
    };
    const onEvent = (event: PolicyEvent) => {
      retried ||= showsRetrying(event);
    };
    const fail = (error: unknown) => {
      const { failure } = exchange;
      if (failure && failure.error === error) failure.attempt.reinstate();
      if ((retried || shouldRetryOf(error) === false) && !res.headersSent) res.setHeader('X-Should-Retry', 'false');
      exchange.next(asFailure(error));
    };

    whole
      .run(named[name] as (typeof named)[string], { args: [req, res], onEvent, deadline })
      .then(() => {
        if (!exchange.winner) fail(new TypeError('retryRoute: a fallback cannot answer a route; use error middleware'));
      }, fail)
      .catch(next);
  };
}
