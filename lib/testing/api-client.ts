import { randomUUID } from "node:crypto";
import { serveApi } from "../api/serve-api";

/** Calls the public API of a workspace with no server between. `seen` is told of every answer. */
export function client(workspace, secret, seen = () => {}, queue?) {
  async function call(method, path, body?, headers = {}) {
    const request = new Request(`http://localhost/api/v1${path}`, {
      method,
      body,
      headers: { ...(secret && { authorization: `Bearer ${secret}` }), ...headers },
    });
    const response = await serveApi({ workspace, queue }, request);
    const json = response.headers.get("content-type").startsWith("application/json");
    const answer = {
      status: response.status,
      headers: response.headers,
      body: json ? await response.json() : Buffer.from(await response.arrayBuffer()),
    };
    seen(method, path, answer);
    return answer;
  }
  return {
    call,
    get: (path) => call("GET", path),
    post(path, input, { files, key = randomUUID(), headers } = {}) {
      const form = new FormData();
      form.set("input", new Blob([JSON.stringify(input)], { type: "application/json" }));
      for (const [field, { name, bytes }] of Object.entries(files ?? {}))
        form.set(field, new File([bytes], name));
      return call("POST", path, files ? form : JSON.stringify(input), { "idempotency-key": key, ...headers });
    },
  };
}
