/** Whether a host name or address, with no port, can only mean this machine. */
export function isLoopback(host: string): boolean {
  return /^(localhost|\[?::1]?|(::ffff:)?127(\.\d{1,3}){3})$/i.test(host);
}
