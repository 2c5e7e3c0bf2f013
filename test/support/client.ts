/** A plain HTTP client. A string or bytes is sent as it is; anything else as JSON. */
export function client(url, token) {
  const send = async (method, path, body, headers = {}) => {
    const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(url + path, {
      method,
      redirect: 'manual',
      body: isRaw ? body : JSON.stringify(body),
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    const isJson = text && response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      bytes,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
  };
  const succeed = async (...request) => {
    const { status, text, body } = await send(...request);
    if (status >= 300) throw new Error(`${request[0]} ${request[1]} gave ${status}: ${text}`);
    return body;
  };
  return {
    send,
    get: (path, headers) => send('GET', path, undefined, headers),
    post: (path, body, headers) => send('POST', path, body, headers),
    put: (path, body, headers) => send('PUT', path, body, headers),
    patch: (path, body, headers) => send('PATCH', path, body, headers),
    delete: (path, headers) => send('DELETE', path, undefined, headers),
    read: (path) => succeed('GET', path),
    create: (path, body) => succeed('POST', path, body),
    /** Returns the new mission's path. */
    async newMission(plan = undefined, mission = {}) {
      const path = `/missions/${(await succeed('POST', '/missions', { Name: 'Mission', ...mission })).Id}`;
      if (plan) await succeed('PUT', `${path}/plan`, plan);
      return path;
    },
  };
}

/** A distinct waypoint for each number. */
export function point(number = 0, fields = {}) {
  return { GeoPoint: { Lat: 50 + number / 100_000, Lon: 30 }, Height: 50, ...fields };
}

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** The parts of an error that programs rely on. */
export function refusal({ status, body }) {
  return [status, body?.Code, ...(body?.Errors ?? []).map((error) => error.Field)];
}
