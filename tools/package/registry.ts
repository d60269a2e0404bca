/** A stand-in for JSR with one package in it. Deno uses it when `JSR_URL` names it. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";

export interface Registry extends AsyncDisposable {
  readonly url: string;
  /** The paths asked for so far. */
  readonly requests: string[];
}

export function serveAsRegistry(folder: string): Registry {
  const { name, version, exports } = JSON.parse(readFileSync(`${folder}/deno.json`, "utf8"));
  const pages = new Map<string, BodyInit>();
  const manifest: Record<string, { size: number; checksum: string }> = {};
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!statSync(`${folder}/${file}`).isFile()) continue;
    const bytes = Deno.readFileSync(`${folder}/${file}`);
    pages.set(`/${name}/${version}/${file}`, bytes);
    manifest[`/${file}`] = {
      size: bytes.length,
      checksum: `sha256-${createHash("sha256").update(bytes).digest("hex")}`,
    };
  }
  pages.set(`/${name}/meta.json`, JSON.stringify({ latest: version, versions: { [version]: {} } }));
  pages.set(`/${name}/${version}_meta.json`, JSON.stringify({ manifest, exports }));

  const requests: string[] = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    requests.push(pathname);
    const page = pages.get(pathname);
    const type = pathname.endsWith(".js")
      ? "text/javascript"
      : pathname.endsWith(".ts")
      ? "text/typescript"
      : "application/json";
    return new Response(page, { status: page === undefined ? 404 : 200, headers: { "content-type": type } });
  });
  return { url: `http://127.0.0.1:${server.addr.port}/`, requests, [Symbol.asyncDispose]: () => server.shutdown() };
}
