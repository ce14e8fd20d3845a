import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

/** A web server on loopback that keeps every request. `answer` gives the status, or null to leave the request hanging. */
export async function webReceiver() {
  const receiver = { requests: [], answer: () => 204, headers: {} };
  const server = createServer(async (request, response) => {
    receiver.requests.push({ url: request.url, headers: request.headers, body: await text(request) });
    const status = receiver.answer();
    if (status) response.writeHead(status, receiver.headers).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(receiver, {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => void server.close().closeAllConnections(),
  });
}

/** A mail server on loopback that keeps every message, decoded. `refuse` gives a code for an address, or nothing. */
export async function mailReceiver(options = {}) {
  const receiver = { messages: [], refuse: (_address) => undefined };
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === "p@ss word" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo({ address }, _, done) {
      const responseCode = receiver.refuse(address);
      done(responseCode && Object.assign(new Error("Refused"), { responseCode }));
    },
    async onData(stream, { envelope }, done) {
      const parsed = await PostalMime.parse(await text(stream));
      receiver.messages.push({ ...parsed, for: envelope.rcptTo.map(({ address }) => address).join() });
      done();
    },
    logger: false,
    closeTimeout: 100,
    ...options,
  });
  // A client that gives up on a handshake is reported as an error.
  server.on("error", () => undefined);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(receiver, {
    url: `smtp://groundwork:p%40ss%20word@127.0.0.1:${server.server.address().port}?requireTLS=false`,
    close: () => new Promise((resolve) => server.close(resolve)),
  });
}
