/** The loose shape of an answer. A test states what it expects of it. */
export type Json = Awaited<ReturnType<Response["json"]>>;

export type Api = ReturnType<typeof openApi>;

/** `/api/v1` as a billing system sees it. The verbs give the body, and throw unless the status is 2xx. */
export function openApi(token: string) {
  function send(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    return fetch(`${process.env.E2E_BASE_URL}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json", ...headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  }

  const verb =
    (method: string) =>
    async (path: string, body?: unknown): Promise<Json> => {
      const response = await send(method, path, body);
      if (!response.ok)
        throw new Error(`${method} ${path} gave ${response.status}: ${await response.text()}`);
      return response.json();
    };

  return { token, send, get: verb("GET"), post: verb("POST"), patch: verb("PATCH"), delete: verb("DELETE") };
}
