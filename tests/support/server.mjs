import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const types = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

// Serves folders by URL prefix, and pages given as text, on a free loopback port.
export async function serve(folders = { "/course/axial3/": "dist" }) {
  const pages = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const prefix = Object.keys(folders).find((start) => path.startsWith(start));
    const file = prefix && join(root, folders[prefix], path.slice(prefix.length));
    const body = pages.get(path)?.body ?? (file && (await readFile(file).catch(() => null)));
    const headers = {
      "content-type": types[extname(path)] ?? "text/plain",
      ...pages.get(path)?.headers,
    };
    response.writeHead(body ? 200 : 404, headers).end(body ?? "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    site: `${origin}/course/axial3/`,
    put(body, headers = {}) {
      const path = `/page-${pages.size}.html`;
      pages.set(path, { body, headers });
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export function hostPage(body) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><link rel="icon" href="data:,"><body>${body}</body></html>`;
}
