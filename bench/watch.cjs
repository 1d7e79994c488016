// Preloaded into the CLI. It stands in for a terminal, and prints what the run cost and when progress was shown.
const { stderr } = process;
const write = stderr.write.bind(stderr);
const beats = [0];
Object.assign(stderr, {
  isTTY: true,
  hasColors: () => false,
  write: (text, ...rest) => (/%$/.test(text) ? beats.push(performance.now()) : write(text, ...rest)),
});
process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  beats.push(performance.now());
  console.log(JSON.stringify({ beats, peak: 1024 * maxRSS, busy: (userCPUTime + systemCPUTime) / 1000 }));
});
