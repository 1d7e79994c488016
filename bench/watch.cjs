// Preloaded into the CLI. It stands in for a terminal, and prints the peak memory and when progress was shown.
const { stderr } = process;
const write = stderr.write.bind(stderr);
const beats = [0];
Object.assign(stderr, {
  isTTY: true,
  hasColors: () => false,
  write: (text, ...rest) => (/%$/.test(text) ? beats.push(performance.now()) : write(text, ...rest)),
});
process.on('exit', () => {
  console.log(
    JSON.stringify({ beats: [...beats, performance.now()], peak: 1024 * process.resourceUsage().maxRSS }),
  );
});
