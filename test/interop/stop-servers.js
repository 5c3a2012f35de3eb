export default async function stopServers() {
  await Promise.all(globalThis.hapiServers.map((server) => server.close()));
}
