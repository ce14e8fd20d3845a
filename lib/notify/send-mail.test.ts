import { expect, onTestFinished, test } from "vitest";
import { mailReceiver } from "../testing/receivers";
import { sendMail } from "./send-mail";

const READER = { name: "Ann", email: "ann@example.test" };
const refusing =
  (responseCode, text = "No") =>
  (...given) =>
    given.at(-1)(Object.assign(new Error(text), { responseCode }));

async function receiving(options) {
  const mail = await mailReceiver(options);
  onTestFinished(mail.close);
  return mail;
}

const send = (url) =>
  sendMail({ url, from: "index@example.test" }, READER, { id: "1", subject: "Test", body: "Test" });
const retried = (words) => ({ result: "retry", outcome: expect.stringMatching(words) });
const strict = ({ url }) => url.replace("?requireTLS=false", "");

test("a password is sent only under TLS, unless the setting says otherwise", async () => {
  const underTls = [];
  const onAuth = (_, { secure }, done) => done(null, { user: underTls.push(secure) });
  const plain = await receiving({ onAuth, authOptional: true });
  const upgrading = await receiving({ onAuth, disabledCommands: [] });
  expect(await send(strict(plain))).toEqual(retried(/cannot turn to TLS/));
  // The library's own certificate is one that nobody has signed.
  expect(await send(strict(upgrading))).toEqual(retried(/^The certificate is/));
  expect([underTls, plain.messages]).toEqual([[], []]);

  const anonymous = strict(plain).replace(/\/\/.*@/, "//");
  for (const url of [`${strict(upgrading)}?tls.rejectUnauthorized=false`, plain.url, anonymous])
    expect(await send(url)).toMatchObject({ result: "delivered" });
  expect(underTls).toEqual([true, false]);
});

test("a refused connection and each wrong scheme have their own words", async () => {
  const [plain, secure] = [await mailReceiver(), await receiving({ secure: true })];
  expect(await send(plain.url.replace("smtp:", "smtps:"))).toEqual(retried(/does not speak TLS.*smtp:\/\//));
  expect(await send(`${secure.url}&greetingTimeout=50`)).toEqual(retried(/no greeting.*smtps:\/\//));
  await plain.close();
  expect(await send(plain.url)).toEqual(retried(/^The connection was refused/));
});

test.each([
  ["454 to the password", { onAuth: refusing(454) }, "retry", /454: its trouble is temporary/],
  ["535 to the password", { onAuth: refusing(535) }, "retry", /refused the name and password/],
  ["530 to the recipient", { onRcptTo: refusing(530) }, "retry", /Check SMTP_URL/],
  ["553 to the sender", { onMailFrom: refusing(553) }, "retry", /SMTP_FROM/],
  ["554 to the connection", { onConnect: refusing(554) }, "retry", /refused the connection/],
  ["a refusal to relay", { onRcptTo: refusing(554, "5.7.1 Relay access denied") }, "retry", /policy/],
  ["550 to the recipient", { onRcptTo: refusing(550, "5.1.1 Unknown") }, "failed", /refused the recipient/],
])("%s", async (_, options, result, words) => {
  expect(await send((await receiving(options)).url)).toEqual({
    result,
    outcome: expect.stringMatching(words),
  });
});
