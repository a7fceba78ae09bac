/** A fuzzer's time is CPU time, so that a busy machine does not shorten the run. */
export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
