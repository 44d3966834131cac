import { withCauses } from './causes.ts';
import { isRefusal } from './classes.ts';

const NO_CONNECTION: unknown[] = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];

/** Whether a failure proves that nothing left this process, so that even a payment may be tried again. */
export function wasNeverSent(error: unknown): boolean {
  // The innermost errors: one, or one for each address that was tried.
  const causes = withCauses(error).filter(({ cause, errors }) => !cause && !Array.isArray(errors));
  return (
    isRefusal(error) ||
    (causes.length > 0 && causes.every(({ code, syscall }) => NO_CONNECTION.includes(code) || syscall === 'connect'))
  );
}
