// One headless Firefox, whose page asks a local server for modules and runs each in a worker of its own.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { folderWith } from "../support/folders.ts";
import type { Outcome } from "../support/processes.ts";

export interface Firefox {
  run(modulePath: string): Promise<Outcome>;
  close(): Promise<void>;
}

const page = `<script type="module">
  for (;;) {
    const number = await (await fetch("/next")).text();
    const worker = new Worker("/worker?" + number, { type: "module" });
    const outcome = await new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => resolve({ stdout: "", stderr: String(message), status: 1 });
      setTimeout(resolve, 60_000, { stdout: "", stderr: "timed out", status: null });
    });
    worker.terminate();
    await fetch("/outcome?" + number, { method: "POST", body: JSON.stringify(outcome) });
  }
</script>`;

const worker = `
  const outcome = { stdout: "", stderr: "", status: 0 };
  console.log = (line) => (outcome.stdout += line + "\\n");
  console.error = (line) => (outcome.stderr += line + "\\n");
  await import("/module" + location.search).catch((error) => {
    console.error(error + "\\n" + error.stack);
    outcome.status = 1;
  });
  setTimeout(() => postMessage(outcome));`;

/** Whatever Firefox would ask of the network goes to the test's own server, which refuses it. */
function preferences(port: number): string {
  const values = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "datareporting.healthreport.uploadEnabled": false,
  };
  return Object.entries(values)
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    .join("");
}

/** The one that $FIREFOX names, or else Debian's. */
export async function startFirefox(): Promise<Firefox> {
  const modules: string[] = [];
  const events = new EventEmitter().setMaxListeners(0);
  let started = 0;
  const server = createServer(async (request, response) => {
    const [route, number] = request.url!.split("?");
    const send = (type: string, text: string | Buffer) =>
      response.setHeader("content-type", `text/${type}; charset=utf-8`).end(text);
    if (route === "/") send("html", page);
    else if (route === "/worker") send("javascript", worker);
    else if (route === "/module") send("javascript", readFileSync(modules[Number(number)]));
    else if (route === "/next") {
      if (started === modules.length) await once(events, "added");
      send("plain", `${started++}`);
    } else if (route === "/outcome") send("plain", `${events.emit(number, await json(request))}`);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;

  const profile = folderWith({ "user.js": preferences(port) });
  const words = ["--headless", "--no-remote", "--profile", profile, `http://127.0.0.1:${port}/`];
  const env = { ...process.env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: "1" };
  const browser = spawn(process.env.FIREFOX ?? "firefox-esr", words, { env, stdio: "ignore" });
  await once(browser, "spawn");
  const exited = once(browser, "exit");
  return {
    async run(modulePath) {
      const finished = once(events, `${modules.push(modulePath) - 1}`);
      events.emit("added");
      return (await finished)[0] as Outcome;
    },
    async close() {
      browser.kill();
      await exited;
      server.closeAllConnections();
      server.close();
    },
  };
}
