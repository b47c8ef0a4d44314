// A worker's side of worker-client.js.

/**
 * @template Request
 * @param {(request: Request) => Promise<unknown>} answer It gets every request from now on.
 */
export function serve(answer) {
  self.onmessage = async ({ data }) => {
    try {
      self.postMessage({ reply: await answer(data) });
    } catch (error) {
      self.postMessage({ failure: `${error}` });
    }
  };
}
