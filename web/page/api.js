// Calls the server.

/** @typedef {{ file?: string, cause: string, mend: string }} Problem */

export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {Problem[]} problems
   */
  constructor(message, problems = []) {
    super(message);
    this.problems = problems;
  }
}

/**
 * @param {string} route
 * @param {object} request
 * @param {AbortSignal} [signal]
 */
export async function send(route, request, signal) {
  const headers = { "content-type": "application/json" };
  const response = await fetch(`api/${route}`, {
    method: "POST",
    headers,
    body: JSON.stringify(request),
    signal,
  }).catch(() => {
    throw new Refusal("rfexpo does not answer. Start it again with `rfexpo serve`; your input is kept.");
  });
  if (!response.ok) {
    const answer = await response.json().catch(() => ({ error: `The request failed with status ${response.status}.` }));
    throw new Refusal(answer.error, answer.problems);
  }
  return response;
}

/**
 * @param {string} route
 * @param {object} request
 * @param {AbortSignal} [signal]
 */
export async function ask(route, request, signal) {
  const answer = await (await send(route, request, signal)).json();
  signal?.throwIfAborted();
  return answer;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** Gives a function whose every call withdraws the request of the call before. */
export function latestOnly() {
  let controller = new AbortController();
  return () => {
    controller.abort();
    controller = new AbortController();
    return controller.signal;
  };
}
